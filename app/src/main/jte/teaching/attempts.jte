@import java.util.*
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.grading.AuditStore
@import parsemark.internal.db.grading.GradeStore
@import parsemark.internal.db.catalog.StoredExercise
@import parsemark.internal.db.courses.Student
@import parsemark.internal.db.grading.Submission
@param StaffView staffView
@param StoredExercise exercise
@param Student student
@param Optional<GradeStore.Grade> grade
@param List<Submission> attempts
@param List<AuditStore.Change> history
!{String about = StaffView.about(student.externalId());}
!{var overridden = grade.filter(GradeStore.Grade::overridden);}
!{String most = Display.points(exercise.maxPoints());}
@template.teaching.page(staffView = staffView, lead = grade.map(mark -> Display.points(mark.score() * exercise.maxPoints()) + " of " + most + " points count" + (mark.overridden() ? ", by an override." : ".")).orElse("No mark yet."), actions = @`
  <a class="button" href="${staffView.manage(exercise)}/extensions${about}">Give an extension</a>
  <a class="button" href="${staffView.manage()}/student${about}">All their marks</a>
`, content = @`
  @if(attempts.isEmpty())
    <p class="empty">They have handed nothing in.</p>
  @else
    @template.teaching.table(label = "Attempts", content = @`
      <thead><tr><th scope="col">Attempt</th><th scope="col">Handed in</th><th scope="col" class="number">Score</th><th scope="col">Notes</th></tr></thead>
      <tbody>
        @for(Submission attempt : attempts)
          <tr>
            <th scope="row" class="nowrap"><a href="${staffView.home()}/submissions/${attempt.id()}">Attempt ${attempt.attempt()}</a></th>
            <td class="nowrap">${staffView.time(attempt.submittedAt())}</td>
            <td class="number">${Display.percent(attempt.score())}</td>
            <td>
              @if(overridden.isEmpty() && grade.map(GradeStore.Grade::submissionSeq).equals(Optional.of(attempt.seq())))
                <span class="badge success">Counts</span>
              @endif
              @template.teaching.notes(submission = attempt, exercise = exercise)
            </td>
          </tr>
        @endfor
      </tbody>
    `)
  @endif
  @template.teaching.form(staffView = staffView, action = staffView.manage(exercise) + "/student" + about, content = @`
    <h2>Override the mark</h2>
    <p>An override counts whatever is handed in or regraded later, and no late penalty is taken from it.</p>
    <input type="hidden" name="of" value="${most}">
    <div class="fields">
      @template.accounts.field(label = "Points, of " + most, name = "points", value = staffView.typed("points", overridden.map(mark -> Display.points(mark.score() * exercise.maxPoints())).orElse("")))
    </div>
    <div class="field">
      <label for="comment">Comment</label>
      <textarea id="comment" name="comment" rows="3" maxlength="${Adjustments.MAX_COMMENT}" required aria-describedby="comment-hint">${staffView.typed("comment", overridden.map(GradeStore.Grade::overrideComment).orElse(""))}</textarea>
      <p class="hint" id="comment-hint">The student sees it.</p>
    </div>
    <div class="actions">
      <button class="primary">Override</button>
      @if(overridden.isPresent())
        <button formaction="${staffView.manage(exercise)}/student/restore${about}" formnovalidate>Remove the override</button>
      @endif
    </div>
  `)
  @if(!history.isEmpty())
    <section class="stack">
      <h2>History</h2>
      @template.teaching.history(staffView = staffView, history = history)
    </section>
  @endif
`)
