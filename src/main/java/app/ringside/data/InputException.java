package app.ringside.data;

/** Something the user gave cannot be used. The message is written for them and names the cause. */
public class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static void unless(boolean acceptable, String message) {
        if (!acceptable) {
            throw new InputException(message);
        }
    }
}
