@import java.net.URLEncoder
@import java.nio.charset.StandardCharsets
@import java.util.List
@import parsemark.internal.app.accounts.Frames
@import parsemark.internal.app.layout.*
@import parsemark.internal.app.workspace.*
@import parsemark.internal.exercises.policy.FeedbackLevel
@param Frame frame
@param SubmissionPage.View view
!{Desk desk = view.desk(); var submission = view.report().submission(); var stored = desk.published().stored(); FeedbackLevel level = view.report().level(); Integer left = desk.policy().attemptsLeft(desk.standing().attempts());}
@template.layout.page(frame = frame, width = "wide", script = "stepper.js", styles = List.of("sheet.css", "marks.css", "drawings.css"), actions = @`
  @if(view.staff())
    <a class="button" href="${desk.home()}/solution?submission=${submission.id()}">Solution of this sheet</a>
    <a class="button" href="${Frames.manage(desk.course(), stored)}/student?student=${URLEncoder.encode(submission.student(), StandardCharsets.UTF_8)}">Override and history</a>
  @elseif(!stored.archived())
    @template.workspace.onward(desk = desk, showsSolutions = view.showsSolutions())
    <a class="button ${view.mayTryAgain() && submission.rawScore() < 1 ? "primary" : ""}" href="${desk.home()}">${view.mayTryAgain() && submission.rawScore() < 1 ? "Revise your answer" : "Back to the sheet"}</a>
  @endif
`, content = @`
  @template.workspace.score(points = submission.points(), most = submission.maxPoints(), facts = @`
    Attempt ${submission.attempt()}@if(view.staff()) by ${view.student().name() == null ? submission.student() : view.student().name()}@endif, handed in ${Display.time(submission.submittedAt(), desk.course().timeZone())}.
    @if(left != null)
      ${Display.count(left, "attempt")} left.
    @endif
    @if(submission.lateFactor() < 1)
      <span class="badge warning">Late: ${Display.percent(1 - submission.lateFactor())} taken off ${Display.count(submission.rawScore() * submission.maxPoints(), "point")}</span>
    @endif
    @if(submission.revision() != stored.revision())
      It was marked on an earlier revision of the exercise.
    @endif
  `)
  @template.workspace.override(grade = view.grade(), most = stored.maxPoints())
  @if(level != FeedbackLevel.EXPLAIN && submission.rawScore() < 1)
    <p class="notice info">${level == FeedbackLevel.SCORE ? "This exercise shows scores only." : level == FeedbackLevel.LOCATE ? "This exercise shows which rows hold errors, and leaves finding them to you." : "This exercise shows which rows hold errors, with a hint where one fits."}@if(desk.policy().feedback() == null && desk.policy().closing() != null) Full explanations appear here once it has closed for everyone.@endif</p>
  @endif
  @template.workspace.marked(marked = view.marked())
`)
