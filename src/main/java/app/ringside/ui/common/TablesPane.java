package app.ringside.ui.common;

import app.ringside.ui.internal.tables.TableBrowser;

/** @deprecated The window shows its tables by other means. This remains for programs that use it. */
@Deprecated
public final class TablesPane extends TableBrowser {
    public TablesPane(Services services) {
        super(services, null);
    }
}
