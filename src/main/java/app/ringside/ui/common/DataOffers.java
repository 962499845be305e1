package app.ringside.ui.common;

/** The ways to get data, which a screen without any can offer. */
public record DataOffers(Runnable chooseFiles, Runnable openSample) {}
