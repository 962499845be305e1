package app.ringside.cli;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A project's settings as the flags that mean the same. */
final class ProjectFlags {
    /** Each is "key flag"; a flag ending in % takes a percentage, one in * a value for each line, and one in ! no value. */
    private static final String FORECAST =
            "forecast.method method, forecast.country holidays, forecast.region holidays, forecast.marks mark*, forecast.choose-lags choose-lags!";

    private static final Map<String, String> FLAGS = Map.of(
            "seasonality", "every every",
            "forecast",
                    FORECAST
                            + ", horizon horizon, every every, compare compare!, under-cost under-cost, loss-power loss-power, fixed-pay fixed-pay, risk-aversion risk-aversion, days-ahead days-ahead,"
                            + " pay-handle-time aht, open-hours open-hours, pay-service-level target%, pay-answer-within answer-within, bonuses bonuses",
            "arrivals", "every every, model model, today today",
            "peaks",
                    "percentile percentile, unit-correlation unit-correlation, every every, margins margins, copula copula, fit fit, remove-trend remove-trend!, seasons seasons, units add*",
            "patience",
                    "horizon horizon, monthly-limit monthly-limit, series-gap series-gap, series-calls series-calls, quiet-days quiet-days, bootstrap bootstrap, hazard-ratio hazard-ratio,"
                            + " significance significance%, power power%, split-by by, frailty frailty, weight weight, full-variance full-variance!, covariates covariate*",
            "staffing",
                    "handle-time aht, service-level target%, answer-within answer-within, shrinkage shrinkage%, max-occupancy max-occupancy%, agents agents, patience patience, lines lines, ivr-time ivr-time,"
                            + " agent-share agent-share%, max-blocking max-block%, max-abandonment max-abandon%, max-wait-probability max-wait-share%, max-asa max-asa, agent-cost agent-cost, line-cost line-cost,"
                            + " lost-call-cost lost-call-cost, weekday weekday, time time",
            "plan",
                    FORECAST
                            + ", plan-horizon horizon, every every, confidence confidence%, plan-service-level target%, plan-answer-within answer-within, plan-shrinkage shrinkage%, plan-handle-time aht,"
                            + " plan-patience patience, plan-ivr-time ivr-time, plan-agent-share agent-share%, plan-lines lines, plan-max-blocking max-block%, plan-max-occupancy max-occupancy%,"
                            + " plan-max-abandonment max-abandon%, hourly-cost agent-cost, weekly-hours weekly-hours, if-volume if-volume%, if-handle-time if-aht%, if-shrinkage if-shrinkage%, open open, profile profile, roster roster*");

    private ProjectFlags() {}

    static List<String> of(String command, Map<String, String> settings) {
        List<String> flags = new ArrayList<>();
        if (command.equals("plan")) {
            flags.addAll(List.of("--measured", "--horizon=7"));
        } else if (command.equals("staffing")) {
            addStaffing(settings, flags);
        }
        Splitter.on(", ")
                .withKeyValueSeparator(' ')
                .split(FLAGS.getOrDefault(command, ""))
                .forEach((key, flag) -> {
                    String value = settings.getOrDefault(key.contains(".") ? key : command + "." + key, "")
                            .strip();
                    String name = "--" + flag.replaceFirst("[%*!]$", "");
                    if (flag.endsWith("*")) {
                        value.lines().filter(line -> !line.isBlank()).forEach(line -> flags.add(name + "=" + line));
                    } else if (flag.endsWith("!") ? value.equals("true") : !value.isEmpty()) {
                        flags.add(flag.endsWith("!") ? name : name + "=" + value + (flag.endsWith("%") ? "%" : ""));
                    }
                });
        return flags;
    }

    private static void addStaffing(Map<String, String> settings, List<String> flags) {
        // A patience that was cleared is stored as blank, and means endless.
        if (!"".equals(settings.get("staffing.patience"))) {
            flags.add("--measured");
        }
        Double calls = Doubles.tryParse(settings.getOrDefault("staffing.calls-per-hour", ""));
        if (calls != null) {
            flags.add("--calls-per-hour="
                    + calls
                            * WallTime.HOUR
                            / Interval.parse(settings.getOrDefault("staffing.period", "1h"))
                                    .seconds());
        }
    }
}
