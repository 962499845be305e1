package app.ringside.data;

import java.time.Month;

/** The meteorological seasons of the northern hemisphere; winter is December to February. */
public enum Season {
    WINTER,
    SPRING,
    SUMMER,
    AUTUMN;

    public static Season of(Month month) {
        return values()[month.getValue() % 12 / 3];
    }
}
