package app.ringside;

import app.ringside.cli.Terminal;
import app.ringside.project.UserFolder;
import app.ringside.ui.shell.RingsideApp;

/** Does not extend {@code Application}, which lets JavaFX run from the class path and commands run without it. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) {
        // Charts are drawn off screen; AWT must never open a display beside JavaFX's.
        System.setProperty("java.awt.headless", "true");
        UserFolder folder = UserFolder.standard();
        folder.startLog();
        if (Terminal.isCommand(arguments)) {
            System.exit(Terminal.run(arguments, folder));
        }
        System.exit(RingsideApp.open(arguments));
    }
}
