package app.ringside.importing.internal.building;

/** The counts read so far, in file order: an entry for each row, or for each cell of a wide table or a grid. */
final class TableColumns {
    final LongColumn starts = new LongColumn(0);
    final IntColumn groups = new IntColumn(0);
    /** Equal for two entries only if their rows say exactly the same. */
    final IntColumn fingerprints = new IntColumn(0);

    final LongColumn calls = LongColumn.ofMissingDoubles();
    final LongColumn answered = LongColumn.ofMissingDoubles();
    final LongColumn abandoned = LongColumn.ofMissingDoubles();
    final LongColumn waits = LongColumn.ofMissingDoubles();
    final LongColumn handles = LongColumn.ofMissingDoubles();
    final LongColumn staffed = LongColumn.ofMissingDoubles();
    final LongColumn levels = LongColumn.ofMissingDoubles();
    final LongColumn sizes = LongColumn.ofMissingDoubles();
    final GroupLabels groupLabels = new GroupLabels();
    int size;
    boolean countsCopies;
}
