@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.catalog.StoredExercise
@import parsemark.internal.app.gradebook.Gradebook
@param StaffView staffView
@param Gradebook book
@param StudentList<Gradebook.Row> rows
@template.teaching.page(staffView = staffView, width = book.exercises().size() > 7 ? "wide" : "normal", actions = @`
  <a class="button" href="${staffView.manage()}/gradebook.csv">Download CSV</a>
  <a class="button" href="${staffView.manage()}/gradebook.csv?format=moodle">For Moodle</a>
  <a class="button" href="${staffView.manage()}/gradebook.csv?format=canvas">For Canvas</a>
`, content = @`
  @template.teaching.listing(listing = rows, path = staffView.manage() + "/gradebook", label = "Gradebook", none = "No students yet. Add them under People.", content = @`
    <caption>The points that count, after late penalties. A star marks an override.</caption>
    <thead>
      <tr>
        <th scope="col" class="who">Student</th>
        @for(StoredExercise exercise : book.exercises())
          <th scope="col" class="exercise"><a href="${staffView.manage(exercise)}/submissions">${exercise.title()}</a> <span>of ${Display.points(exercise.maxPoints())}</span></th>
        @endfor
        <th scope="col" class="exercise">Total <span>of ${Display.points(book.maxPoints())}</span></th>
      </tr>
    </thead>
    <tbody>
      @for(Gradebook.Row row : rows.items())
        <tr>
          @template.teaching.who(student = row.student(), href = staffView.manage() + "/student" + StaffView.about(row.student().externalId()))
          @for(StoredExercise exercise : book.exercises())
            <td class="number">@template.teaching.points(staffView = staffView, row = row, exercise = exercise)</td>
          @endfor
          <td class="number"><strong>${Display.points(book.total(row))}</strong></td>
        </tr>
      @endfor
    </tbody>
  `)
  <p class="hint">If your spreadsheet shows the CSV in one column, download it <a href="${staffView.manage()}/gradebook.csv?separator=comma">with commas</a> or <a href="${staffView.manage()}/gradebook.csv?separator=semicolon">with semicolons</a>.</p>
`)
