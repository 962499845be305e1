package app.ringside.analysis.internal;

import app.ringside.analysis.internal.settings.Inputs;

/**
 * The part of a result that the analyst changes by hand, such as a roster. Its edits are stored among the settings, and
 * it can follow them without the analysis being run again.
 */
public interface Document<D extends Document<D>> {
    /**
     * With the edits that these settings hold. Whatever only a new answer can tell stays as it is.
     *
     * @throws app.ringside.data.InputException if a setting that it reads is at fault
     */
    D under(Inputs now);
}
