package app.ringside.report.internal.values;

import java.util.regex.Matcher;

/** Amounts in the center's currency, which may be blank. Table cells stay plain numbers. */
public final class Money {
    private Money() {}

    /** A sign stands before the amount, as in $1,200, and letters after it, as in 1,200 EUR. No amount gives nothing. */
    public static String of(String amount, String currency) {
        if (amount.isEmpty() || currency.isEmpty()) {
            return amount;
        }
        return currency.matches(".*\\p{Sc}")
                ? amount.replaceFirst("^-?", "$0" + Matcher.quoteReplacement(currency))
                : amount + " " + currency;
    }

    public static String of(double amount, String currency) {
        return of(Wording.count(amount), currency);
    }

    /** A rate as it was typed, but with both decimals beside a currency. */
    public static String price(double amount, String currency) {
        return of(
                currency.isEmpty() || amount == Math.rint(amount)
                        ? Wording.exactly(amount)
                        : Wording.decimals(amount, 2),
                currency);
    }

    /** The title of an axis. */
    public static String axis(String label, String currency) {
        return currency.isEmpty() ? label : label + " (" + currency + ")";
    }
}
