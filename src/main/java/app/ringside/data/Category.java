package app.ringside.data;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** A column of labels, held as small codes into its levels. */
public final class Category {
    private final String name;
    private final List<String> levels;
    private final int bytesPerCode;
    private final byte[] codes;

    /** Copies {@code size} codes, each an index into {@code levels}, into as few bytes as they need. */
    public Category(String name, List<String> levels, int size, IntUnaryOperator codeOfRow) {
        this.name = name;
        this.levels = List.copyOf(levels);
        int largest = Math.max(0, levels.size() - 1);
        bytesPerCode = (Integer.SIZE - Integer.numberOfLeadingZeros(largest) + 7) / 8;
        codes = new byte[size * bytesPerCode];
        for (int row = 0; row < size && bytesPerCode > 0; row++) {
            int code = codeOfRow.applyAsInt(row);
            for (int part = 0; part < bytesPerCode; part++) {
                codes[row * bytesPerCode + part] = (byte) (code >>> (8 * part));
            }
        }
    }

    /** A column with the same label on every row. */
    public static Category constant(String name, String level) {
        return new Category(name, List.of(level), 0, row -> 0);
    }

    public String name() {
        return name;
    }

    public List<String> levels() {
        return levels;
    }

    public int code(int row) {
        int code = 0;
        for (int part = 0; part < bytesPerCode; part++) {
            code |= (codes[row * bytesPerCode + part] & 0xff) << (8 * part);
        }
        return code;
    }

    public String label(int row) {
        return levels.get(code(row));
    }
}
