package app.ringside.analysis.internal.skills;

import app.ringside.analysis.internal.Result;
import app.ringside.engine.skills.internal.SkillFindings;
import app.ringside.report.Section;
import app.ringside.report.internal.skills.SkillsPresenter;

/** The teams, and the service that they give each queue. */
public record SkillsResult(SkillFindings found) implements Result {
    @Override
    public Section present() {
        return SkillsPresenter.of(found);
    }
}
