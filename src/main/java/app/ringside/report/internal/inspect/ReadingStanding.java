package app.ringside.report.internal.inspect;

import app.ringside.data.Origin;
import app.ringside.data.internal.Account;
import app.ringside.report.internal.values.Wording;

/** How sure the reading is, in the words that go wherever its numbers do. */
public final class ReadingStanding {
    public static final String UNCONFIRMED = "The reading of this file is not confirmed.";

    private ReadingStanding() {}

    public static boolean isConfirmed(Origin origin) {
        return origin.account().standing().isConfirmed();
    }

    /** Whether it is confirmed, and by what or why not. */
    public static String inWords(Origin origin) {
        return ((isConfirmed(origin) ? "The reading is confirmed. " : UNCONFIRMED + " ")
                        + origin.account().standing().why())
                .strip();
    }

    /** A column's mean, in the way of its kind. */
    public static String meanOf(Account.Unread column) {
        String number = column.mean() < 10 ? Wording.decimals(column.mean(), 1) : Wording.count(column.mean());
        return switch (column.kind()) {
            case DURATION -> number + " s";
            case SHARE -> Wording.percent(column.mean());
            case COUNT -> number;
        };
    }
}
