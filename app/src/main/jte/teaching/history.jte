@import java.util.*
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.grading.AuditStore
@param StaffView staffView
@param List<AuditStore.Change> history
@template.teaching.table(label = "History", content = @`
  <thead><tr><th scope="col">When and who</th><th scope="col">What</th><th scope="col" class="number">Before</th><th scope="col" class="number">After</th></tr></thead>
  <tbody>
    @for(AuditStore.Change change : history)
      <tr>
        <td class="who"><span class="nowrap">${staffView.time(change.author().at())}</span> <span class="muted small">${change.author().name()}</span></td>
        <td class="prose">
          @if(change.cause() == AuditStore.Cause.REGRADE)
            Attempt ${change.attempt()} regraded from revision ${change.revisionBefore()} to ${change.revisionAfter()}
            !{var findings = parsemark.internal.app.grading.Submissions.tasks(Objects.requireNonNullElse(change.feedbackBefore(), "[]")).stream().flatMap(task -> task.findings().stream()).filter(finding -> !finding.carried()).toList();}
            @if(change.feedbackBefore() == null)
              <span class="muted small">The findings before are in the student's export.</span>
            @elseif(!findings.isEmpty())
              <details class="small">
                <summary>The findings before</summary>
                <ul>
                  @for(var finding : findings)
                    <li>@template.layout.words(message = finding.message())</li>
                  @endfor
                </ul>
              </details>
            @endif
          @elseif(change.cause() == AuditStore.Cause.EXTENSION)
            A later due time or a lower rate reduced the late penalty of attempt ${change.attempt()}
          @elseif(change.cause() == AuditStore.Cause.OVERRIDE)
            Overridden: ${change.comment()}
          @else
            Override removed
          @endif
        </td>
        <td class="number">${change.before() == null ? "–" : Display.percent(change.before())}</td>
        <td class="number">${change.after() == null ? "–" : Display.percent(change.after())}</td>
      </tr>
    @endfor
  </tbody>
`)
