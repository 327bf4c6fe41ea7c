@import java.util.*
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.courses.Course
@param StaffView staffView
@param List<TransferPages.Outcome> outcomes
@param Course target
!{long failed = outcomes.stream().filter(outcome -> !outcome.published()).count();}
@template.teaching.page(staffView = staffView, content = @`
  <p class="notice ${failed == 0 ? "success" : "warning"}">Published ${Display.count(outcomes.size() - failed, "exercise")}${failed == 0 ? "" : " and left out " + failed}.</p>
  @if(!outcomes.isEmpty())
    @template.teaching.table(label = "Exercises", content = @`
      <thead><tr><th scope="col">Short name</th><th scope="col">Result</th><th scope="col">Details</th></tr></thead>
      <tbody>
        @for(TransferPages.Outcome outcome : outcomes)
          <tr>
            <th scope="row" class="mono">${outcome.slug()}</th>
            <td><span class="badge ${outcome.published() ? "success" : "error"}">${outcome.published() ? "Published" : "Left out"}</span></td>
            <td class="prose">
              ${outcome.text()}
              @for(var warning : outcome.warnings())
                <p class="notice warning">@template.layout.words(message = warning.message())</p>
              @endfor
            </td>
          </tr>
        @endfor
      </tbody>
    `)
  @endif
  <a class="button primary" href="${parsemark.internal.app.accounts.Frames.manage(target)}">Go to the course</a>
`)
