@import java.util.*
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.catalog.StoredExercise
@param StaffView staffView
@param List<CoursePages.Line> lines
@template.teaching.page(staffView = staffView, actions = !staffView.instructs() ? null : @`
  <a class="button" href="${staffView.home()}/library">Add from the library</a>
  <a class="button primary" href="${staffView.home()}/new">New exercise</a>
`, content = @`
  @if(lines.isEmpty())
    <p class="empty">No exercises yet. Write one, add some from the library, or import files under Settings.</p>
  @else
    @template.teaching.table(label = "Exercises", content = @`
      <thead>
        <tr><th scope="col">Exercise</th><th scope="col">State</th><th scope="col">Due</th><th scope="col" class="number">Points</th><th scope="col" class="number">Students</th><th scope="col" class="number">Mean</th><th scope="col">Results</th></tr>
      </thead>
      <tbody>
        @for(CoursePages.Line line : lines)
          !{StoredExercise exercise = line.exercise();}
          !{String state = line.state(staffView.call().arrived());}
          <tr>
            <th scope="row" class="who">
              @if(exercise.archived())
                ${exercise.title()}
              @else
                <a href="${staffView.home()}/exercises/${exercise.slug()}">${exercise.title()}</a>
              @endif
            </th>
            <td><span class="badge ${state.equals("Open") ? "success" : state.equals("Practice") ? "info" : ""}">${state}</span></td>
            <td class="nowrap">${staffView.time(line.policy().due())}</td>
            <td class="number">${Display.points(exercise.maxPoints())}</td>
            <td class="number">${line.students()}</td>
            <td class="number">${line.students() == 0 ? "–" : Display.percent(line.meanScore())}</td>
            <td>
              <div class="cluster row-actions">
                <a href="${staffView.manage(exercise)}/submissions">Submissions</a>
                <a href="${staffView.manage(exercise)}/insights">Insights</a>
                @if(exercise.archived() && staffView.instructs())
                  @template.teaching.form(staffView = staffView, action = staffView.home() + "/exercises/" + exercise.slug() + "/restore", css = "", content = @`<button class="small">Restore</button>`)
                @endif
              </div>
            </td>
          </tr>
        @endfor
      </tbody>
    `)
  @endif
`)
