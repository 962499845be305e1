package app.ringside.engine.staffing.internal.curves;

import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.QedModel;
import app.ringside.engine.staffing.Traffic;
import java.util.List;

/**
 * The QED approximations at the points of an exact curve.
 *
 * @param clamped whether any gave a share above 100%
 */
public record QedCurve(List<Performance> points, boolean clamped) {
    public static QedCurve of(Traffic traffic, List<Performance> exact) {
        List<QedModel> models = exact.stream()
                .map(point -> new QedModel(traffic, point.agents(), point.lines()))
                .toList();
        return new QedCurve(
                models.stream().map(QedModel::performance).toList(),
                models.stream().anyMatch(QedModel::isClamped));
    }
}
