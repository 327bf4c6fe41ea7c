@import static parsemark.internal.app.layout.Words.say
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.workspace.*
@import parsemark.internal.exercises.policy.Policy
@param SheetView view
!{PersonalSheet personal = view.personal(); Policy policy = personal.policy(); var zone = personal.course().timeZone(); var grade = view.past().grade(); double most = personal.exercise().maxPoints();}
<dl class="stats compact">
  @if(!policy.hasOpened(view.now()))
    <div><dt>${say("workspace.terms.opens")}</dt><dd>${Display.time(policy.opens(), zone)}</dd></div>
  @endif
  @if(policy.due() != null)
    <div><dt>${say("workspace.terms.due")}</dt><dd>${Display.time(policy.due(), zone)} <span class="hint">${Display.until(policy.due(), view.now())}</span></dd></div>
  @elseif(policy.closing() == null)
    <div><dt>${say("workspace.terms.due")}</dt><dd>${say("workspace.terms.no-deadline")}</dd></div>
  @endif
  @if(policy.closing() != null && !policy.closing().equals(policy.due()))
    <div><dt>${say("workspace.terms.closes")}</dt><dd>${Display.time(policy.closing(), zone)}@if(policy.latePenalty() > 0 && policy.due() != null) <span class="hint">${say("workspace.terms.penalty", Display.percent(policy.latePenalty()))}</span>@endif</dd></div>
  @endif
  <div>
    <dt>${say("workspace.terms.attempts")}</dt>
    <dd>${policy.attempts() == null ? say("workspace.terms.no-limit") : say("workspace.terms.left-of", policy.attemptsLeft(personal.standing().attempts()), policy.attempts())} <span class="hint">${policy.keep() == Policy.Keep.BEST ? say("workspace.terms.best-counts") : say("workspace.terms.last-counts")}</span></dd>
  </div>
  @if(grade == null)
    <div><dt>${say("workspace.terms.worth")}</dt><dd>${say("workspace.points", Display.rounded(most))}</dd></div>
  @else
    <div><dt>${say("workspace.terms.mark")}</dt><dd>${Display.outOf(grade.score() * most, most)}</dd></div>
  @endif
</dl>
@template.workspace.override(grade = grade, most = most)
