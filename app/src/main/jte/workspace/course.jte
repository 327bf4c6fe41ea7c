@import static parsemark.internal.app.layout.Words.say
@import java.time.Instant
@import java.util.List
@import java.util.Map
@import parsemark.internal.app.layout.*
@import parsemark.internal.app.workspace.*
@import parsemark.internal.checker.explain.Message
@param Frame frame
@param parsemark.internal.db.courses.Course course
@param Map<Message, List<CoursePage.Entry>> sections
@param Instant now
@template.layout.page(frame = frame, styles = List.of("exercises.css"), content = @`
  @if(sections.isEmpty())
    <p class="empty">${say("workspace.course.empty")}</p>
  @elseif(course.practice())
    <section class="welcome">
      <div>
        <h2>${say("workspace.course.welcome")}</h2>
        <p>${say("workspace.course.advice")}</p>
        <div class="actions">
          <a class="button primary" href="${PersonalSheet.address(course, CoursePage.opener(sections).progress().exercise().slug())}">${say("workspace.course.try")}</a>
          <a class="button" href="/courses/${course.slug()}/example">${say("workspace.course.example")}</a>
        </div>
      </div>
      <p class="welcome-items" aria-hidden="true">E → <b>•</b> E + T<br>E → E <b>•</b> + T<br>E → E + <b>•</b> T<br>E → E + T <b>•</b></p>
    </section>
  @endif
  @for(var section : sections.entrySet())
    <section>
      <h2>${Words.text(section.getKey())}</h2>
      <ul class="exercises">
        @for(CoursePage.Entry entry : section.getValue())
          !{var exercise = entry.progress().exercise(); var standing = entry.progress().standing(); var policy = entry.policy(); Instant deadline = policy.due() != null && !now.isAfter(policy.due()) ? policy.due() : policy.closing();}
          <li>
            <div>
              <a href="${PersonalSheet.address(course, exercise.slug())}">${exercise.title()}</a>
              <p class="hint">${CoursePage.contents(entry.document())}</p>
            </div>
            <div class="small">
              @if(deadline != null)
                <div>${say(policy.hasClosed(now) ? "workspace.course.closed" : deadline.equals(policy.due()) ? "workspace.course.due" : "workspace.course.closes", Display.time(deadline, course.timeZone()))}</div>
              @endif
              @if(!policy.hasClosed(now) && !policy.isPractice())
                <p class="hint">${deadline == null ? "" : Display.until(deadline, now)}${deadline != null && policy.attempts() != null ? " · " : ""}${policy.attempts() == null ? "" : say("workspace.course.attempts-left", policy.attemptsLeft(standing.attempts()))}</p>
              @endif
            </div>
            <div class="standing">
              @if(entry.progress().drafted() && !policy.hasClosed(now))
                <span class="badge info">${say("workspace.course.draft")}</span>
              @endif
              @if(standing.score() != null)
                !{String mark = Display.outOf(standing.score() * exercise.maxPoints(), exercise.maxPoints());}
                <span class="badge ${standing.score() >= 1 ? "success" : ""}">${standing.score() >= 1 ? "✓ " : ""}${entry.progress().overridden() ? say("workspace.course.set-by-staff", mark) : mark}</span>
              @elseif(policy.hasClosed(now))
                <span class="badge warning">${say("workspace.course.missed")}</span>
              @else
                <span class="muted small">${say("workspace.points", Display.rounded(exercise.maxPoints()))}</span>
              @endif
            </div>
          </li>
        @endfor
      </ul>
    </section>
  @endfor
`)
