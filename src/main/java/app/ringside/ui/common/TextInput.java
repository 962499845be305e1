package app.ringside.ui.common;

import app.ringside.data.InputException;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Free text that a screen parses, with the fault to show beneath it. */
public final class TextInput {
    private final StringProperty text = new SimpleStringProperty();
    private final StringProperty error = new SimpleStringProperty("");

    public TextInput(String initial, Runnable onEdit) {
        text.set(initial);
        text.addListener((property, before, now) -> onEdit.run());
    }

    public String text() {
        return text.get();
    }

    public StringProperty textProperty() {
        return text;
    }

    ReadOnlyStringProperty errorProperty() {
        return error;
    }

    /** Empty, with the fault marked, if the parser throws an {@link InputException}. */
    public <T> Optional<T> parse(Function<String, T> parser) {
        try {
            T value = parser.apply(text.get());
            error.set("");
            return Optional.of(value);
        } catch (InputException e) {
            error.set(e.getMessage());
            return Optional.empty();
        }
    }
}
