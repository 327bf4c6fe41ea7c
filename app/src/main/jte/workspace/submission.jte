@import static parsemark.internal.app.layout.Words.say
@import java.net.URLEncoder
@import java.nio.charset.StandardCharsets
@import java.util.List
@import parsemark.internal.app.accounts.Frames
@import parsemark.internal.app.layout.*
@import parsemark.internal.app.workspace.*
@import parsemark.internal.exercises.policy.FeedbackLevel
@param Frame frame
@param SubmissionPage.View view
!{PersonalSheet personal = view.personal(); var submission = view.report().submission(); var stored = personal.published().stored(); FeedbackLevel level = view.report().level(); Integer left = personal.policy().attemptsLeft(personal.standing().attempts());}
@template.layout.page(frame = frame, width = "wide", script = "stepper.js", styles = List.of("sheet.css", "marks.css", "drawings.css"), actions = @`
  @if(view.staff())
    <a class="button" href="${personal.home()}/solution?submission=${submission.id()}">${say("workspace.marked.solution")}</a>
    <a class="button" href="${Frames.manage(personal.course(), stored)}/student?student=${URLEncoder.encode(submission.student(), StandardCharsets.UTF_8)}">${say("workspace.marked.override")}</a>
  @elseif(!stored.archived())
    @template.workspace.onward(personal = personal, showsSolutions = view.showsSolutions())
    <a class="button ${view.mayTryAgain() && submission.rawScore() < 1 ? "primary" : ""}" href="${personal.home()}">${view.mayTryAgain() && submission.rawScore() < 1 ? say("workspace.marked.revise") : say("workspace.marked.back")}</a>
  @endif
`, content = @`
  @template.workspace.score(points = submission.points(), most = submission.maxPoints(), facts = @`
    !{String time = Display.time(submission.submittedAt(), personal.course().timeZone()); String name = view.student().name() == null ? submission.student() : view.student().name();}
    ${view.staff() ? say("workspace.marked.attempt-by", submission.attempt(), name, time) : say("workspace.marked.attempt", submission.attempt(), time)}
    @if(left != null)
      ${say("workspace.marked.attempts-left", left)}
    @endif
    @if(submission.lateFactor() < 1)
      <span class="badge warning">${say("workspace.marked.late", Display.percent(1 - submission.lateFactor()), Display.rounded(submission.rawScore() * submission.maxPoints()))}</span>
    @endif
    @if(submission.revision() != stored.revision())
      ${say("workspace.marked.earlier-revision")}
    @endif
  `)
  @template.workspace.override(grade = view.grade(), most = stored.maxPoints())
  @if(level != FeedbackLevel.EXPLAIN && submission.rawScore() < 1)
    <p class="notice info">${level == FeedbackLevel.SCORE ? say("workspace.marked.scores-only") : level == FeedbackLevel.LOCATE ? say("workspace.marked.rows-only") : say("workspace.marked.hints")}@if(personal.policy().feedback() == null && personal.policy().closing() != null) ${say("workspace.marked.explained-later")}@endif</p>
  @endif
  @template.workspace.marked(marked = view.marked())
`)
