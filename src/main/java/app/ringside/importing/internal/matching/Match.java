package app.ringside.importing.internal.matching;

import app.ringside.data.Dataset;
import app.ringside.data.ImportChoices;

/** The data that gives the analyst's totals, and the answers that read it so. */
public record Match(Dataset dataset, ImportChoices choices) {}
