package app.ringside.importing.internal.sources;

import app.ringside.data.InputException;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import app.ringside.work.Progress;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;

/** Streams the records of an Excel 97–2003 workbook. */
final class XlsBook {
    private final POIFSFileSystem archive;
    private final String fileName;
    private final List<BoundSheetRecord> sheetRecords = new ArrayList<>();
    private final Map<Integer, String> patterns = new HashMap<>();
    private final List<Cell.Kind> styleKinds = new ArrayList<>();
    private final Map<Integer, List<CellRangeAddress>> merges = new HashMap<>();
    private SSTRecord strings = new SSTRecord();
    private boolean from1904;

    private interface RecordHandler {
        /** {@code sheet} is -1 in the workbook's own records. Returns whether to go on. */
        boolean accept(int sheet, org.apache.poi.hssf.record.Record entry);
    }

    private XlsBook(POIFSFileSystem archive, String fileName) {
        this.archive = archive;
        this.fileName = fileName;
    }

    static Book open(Path file, Progress progress) throws IOException {
        POIFSFileSystem archive;
        try (InputStream in = Files.newInputStream(file)) {
            archive = new POIFSFileSystem(in);
        } catch (IOException | RuntimeException e) {
            throw Book.damagedWorkbook(e);
        }
        if (archive.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
            throw encrypted();
        }
        if (!archive.getRoot().hasEntryCaseInsensitive("Workbook")) {
            throw Book.notATable("a workbook of Excel 5 or 95, or another kind of Office document");
        }
        XlsBook book = new XlsBook(archive, String.valueOf(file.getFileName()));
        book.stream(book::learn, progress);
        BoundSheetRecord[] inFileOrder = BoundSheetRecord.orderByBofPosition(book.sheetRecords);
        return new Book(
                IntStream.range(0, inFileOrder.length)
                        .<RowSource>mapToObj(index -> book.new Sheet(index, inFileOrder[index]))
                        .toList(),
                archive);
    }

    static InputException encrypted() {
        return new InputException("The workbook is encrypted with a password. Save a copy without one, and open that.");
    }

    private boolean learn(int sheet, org.apache.poi.hssf.record.Record entry) {
        if (entry instanceof BoundSheetRecord bound) {
            sheetRecords.add(bound);
        } else if (entry instanceof SSTRecord table) {
            strings = table;
        } else if (entry instanceof DateWindow1904Record window) {
            from1904 = window.getWindowing() == 1;
        } else if (entry instanceof FormatRecord format) {
            patterns.put(format.getIndexCode(), format.getFormatString());
        } else if (entry instanceof ExtendedFormatRecord style) {
            int format = style.getFormatIndex();
            styleKinds.add(NumberFormats.kindOf(format, patterns.get(format)));
        } else if (entry instanceof MergeCellsRecord merged) {
            for (int i = 0; i < merged.getNumAreas(); i++) {
                merges.computeIfAbsent(sheet, unused -> new ArrayList<>()).add(merged.getAreaAt(i));
            }
        }
        return true;
    }

    private void stream(RecordHandler handler, Progress progress) {
        try (DocumentInputStream in =
                archive.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(archive.getRoot()))) {
            double size = in.available();
            RecordFactoryInputStream records = new RecordFactoryInputStream(in, false);
            int sheet = -2;
            int depth = 0;
            int count = 0;
            for (var entry = records.nextRecord(); entry != null; entry = records.nextRecord()) {
                if (++count % 8_192 == 0) {
                    progress.step(1 - in.available() / size, "Reading " + fileName);
                }
                // A chart inside a sheet has a start and an end of its own, and cached values that are not cells.
                sheet += entry instanceof BOFRecord && depth++ == 0 ? 1 : 0;
                if (depth == 1 && !handler.accept(sheet, entry)) {
                    return;
                }
                depth -= entry instanceof EOFRecord ? 1 : 0;
            }
            if (depth != 0) {
                throw new EOFException();
            }
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw encrypted();
        } catch (IOException | RuntimeException e) {
            throw Book.damagedWorkbook(e);
        }
    }

    private final class Sheet implements RowSource {
        private final int index;
        private final BoundSheetRecord bound;

        Sheet(int index, BoundSheetRecord bound) {
            this.index = index;
            this.bound = bound;
        }

        @Override
        public String sheet() {
            return bound.getSheetname();
        }

        @Override
        public boolean isHidden() {
            return bound.isHidden() || bound.isVeryHidden();
        }

        @Override
        public void read(Predicate<Row> wantsMore, Progress progress) {
            Row row = new Row();
            MergedCells merged = new MergedCells(merges.getOrDefault(index, List.of()));
            BooleanSupplier flush = () -> {
                merged.fill(row);
                return row.width() == 0 || wantsMore.test(row);
            };
            stream(
                    (sheet, entry) -> {
                        if (sheet != index) {
                            return sheet < index;
                        }
                        if (entry instanceof EOFRecord) {
                            return flush.getAsBoolean();
                        }
                        if (entry instanceof StringRecord formulaResult && row.width() > 0) {
                            row.put(row.width() - 1).setText(formulaResult.getString());
                        } else if (entry instanceof CellRecord || entry instanceof LabelRecord) {
                            CellValueRecordInterface cell = (CellValueRecordInterface) entry;
                            if (cell.getRow() + 1 != row.number()) {
                                if (!flush.getAsBoolean()) {
                                    return false;
                                }
                                row.begin(cell.getRow() + 1, 0);
                            }
                            fill(row.put(cell.getColumn()), cell);
                        }
                        return true;
                    },
                    progress);
        }

        private void fill(Cell cell, CellValueRecordInterface entry) {
            int style = entry.getXFIndex();
            Cell.Kind kind = style >= 0 && style < styleKinds.size() ? styleKinds.get(style) : Cell.Kind.NUMBER;
            if (entry instanceof NumberRecord number) {
                cell.setNumber(number.getValue(), kind, from1904);
            } else if (entry instanceof LabelSSTRecord label) {
                cell.setText(strings.getString(label.getSSTIndex()).getString());
            } else if (entry instanceof LabelRecord label) {
                cell.setText(label.getValue());
            } else if (entry instanceof BoolErrRecord flag) {
                cell.setText(flag.isBoolean() ? String.valueOf(flag.getBooleanValue()) : "#N/A");
            } else if (entry instanceof FormulaRecord formula) {
                switch (formula.getCachedResultType()) {
                    case NUMERIC -> cell.setNumber(formula.getValue(), kind, from1904);
                    case BOOLEAN -> cell.setText(String.valueOf(formula.getCachedBooleanValue()));
                    case ERROR -> cell.setText("#N/A");
                    default -> cell.clear();
                }
            }
        }
    }
}
