@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.grading.ReportStore
@import parsemark.internal.db.catalog.StoredExercise
@import parsemark.internal.db.grading.Submission
@param StaffView staffView
@param StoredExercise exercise
@param StudentList<ReportStore.Result> results
@template.teaching.page(staffView = staffView, content = @`
  @template.teaching.listing(listing = results, path = staffView.manage(exercise) + "/submissions", label = "Submissions", none = "Nobody has handed anything in yet.", content = @`
    <thead>
      <tr><th scope="col">Student</th><th scope="col" class="number">Points of ${Display.points(exercise.maxPoints())}</th><th scope="col" class="number">Attempts</th><th scope="col">${exercise.keepLast() ? "Last" : "Best"} attempt</th><th scope="col">Notes</th></tr>
    </thead>
    <tbody>
      @for(ReportStore.Result result : results.items())
        !{Submission counting = result.counting();}
        <tr>
          @template.teaching.who(student = result.student(), href = staffView.marks(exercise, result.student().externalId()))
          <td class="number">${Display.points(result.score() * exercise.maxPoints())}</td>
          <td class="number">${result.attempts()}</td>
          <td class="nowrap">
            @if(counting != null)
              <a href="${staffView.home()}/submissions/${counting.id()}">${staffView.time(counting.submittedAt())}</a>
            @endif
          </td>
          <td>
            @if(result.overridden())
              <span class="badge info">Overridden</span>
            @endif
            @if(counting != null)
              @template.teaching.notes(submission = counting, exercise = exercise)
            @endif
          </td>
        </tr>
      @endfor
    </tbody>
  `)
`)
