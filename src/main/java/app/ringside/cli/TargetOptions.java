package app.ringside.cli;

import app.ringside.engine.staffing.Targets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags that say what staffing must achieve. */
final class TargetOptions {
    @CommandLine.Option(
            names = "--target",
            paramLabel = "SHARE",
            description = "The service level to reach (default: 0.8).")
    private double serviceLevel = 0.8;

    @CommandLine.Option(
            names = "--answer-within",
            paramLabel = "SECONDS",
            description = "The service level's time (default: 20).")
    private double answerWithin = 20;

    @CommandLine.Option(
            names = "--max-asa",
            paramLabel = "SECONDS",
            description = "The longest average speed of answer.")
    private @Nullable Double maxAsa;

    @CommandLine.Option(names = "--max-wait-share", paramLabel = "SHARE", description = "The highest P(W>0).")
    private @Nullable Double maxWaitProbability;

    @CommandLine.Option(names = "--max-abandon", paramLabel = "SHARE", description = "The highest abandonment.")
    private @Nullable Double maxAbandonment;

    @CommandLine.Option(names = "--max-occupancy", paramLabel = "SHARE", description = "The highest occupancy.")
    private @Nullable Double maxOccupancy;

    @CommandLine.Option(
            names = "--max-block",
            paramLabel = "SHARE",
            description = "The highest P(block); lines are then searched too.")
    private @Nullable Double maxBlocking;

    @CommandLine.Option(
            names = "--shrinkage",
            paramLabel = "SHARE",
            description = "The share of paid time off the phones (default: 0).")
    private double shrinkage;

    Targets targets() {
        return new Targets(
                serviceLevel, answerWithin, maxAsa, maxWaitProbability, maxAbandonment, maxOccupancy, maxBlocking);
    }

    double shrinkage() {
        return shrinkage;
    }
}
