package app.ringside.analysis.internal.settings;

import static java.util.Objects.requireNonNull;

import app.ringside.data.InputException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What a setting's text means. Settings are kept as text, so that one that is mistyped is saved and undone like any
 * other.
 *
 * @param syntax what stands for the value in a command's help
 * @param parse throws an {@link InputException} for text that cannot be used
 * @param tidy gives the one spelling that is stored and compared; it leaves bad text as it is
 * @param fromFlag turns a flag's value into the text
 * @param describe puts the text into words
 * @param options the texts to choose from whatever the data
 */
public record Codec<T>(
        Editor editor,
        String unit,
        String syntax,
        Function<String, T> parse,
        UnaryOperator<String> tidy,
        UnaryOperator<String> fromFlag,
        UnaryOperator<String> describe,
        Supplier<List<String>> options) {

    /** The same values, picked from a list in the window. A flag may still give others. */
    public Codec<T> offering(Supplier<List<String>> texts, Function<T, String> name) {
        return new Codec<>(
                Editor.CHOICE, unit, syntax, parse, tidy, fromFlag, text -> name.apply(parse.apply(text)), texts);
    }

    public Codec<T> editedAs(Editor other) {
        return new Codec<>(other, unit, syntax, parse, tidy, fromFlag, describe, options);
    }

    public Codec<T> readingFlags(UnaryOperator<String> toText) {
        return new Codec<>(editor, unit, syntax, parse, tidy, toText, describe, options);
    }

    public Codec<T> describedAs(Function<T, String> name) {
        return describedBy(text -> name.apply(parse.apply(text)));
    }

    Codec<T> describedBy(UnaryOperator<String> words) {
        return new Codec<>(editor, unit, syntax, parse, tidy, fromFlag, words, options);
    }

    public <U> Codec<U> map(Function<T, U> convert) {
        return new Codec<>(editor, unit, syntax, parse.andThen(convert), tidy, fromFlag, describe, options);
    }

    /** Throws an {@link InputException} for text that cannot be used. */
    public void check(String text) {
        requireNonNull(parse.apply(text));
    }

    /** Text that cannot be parsed stands for itself. */
    public String words(String text) {
        try {
            return describe.apply(text);
        } catch (InputException unusable) {
            return text;
        }
    }
}
