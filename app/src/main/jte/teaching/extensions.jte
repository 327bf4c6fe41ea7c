@import java.util.*
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.grading.ExtensionStore
@import parsemark.internal.db.catalog.StoredExercise
@import parsemark.internal.db.courses.Student
@import parsemark.internal.exercises.policy.Policy
@param StaffView staffView
@param StoredExercise exercise
@param Policy policy
@param List<ExtensionStore.Granted> granted
@param List<Student> students
!{String base = staffView.manage(exercise) + "/extensions";}
!{String chosen = staffView.typed("student", staffView.call().query("student").orElse(""));}
@template.teaching.page(staffView = staffView, content = @`
  @template.teaching.table(label = "Terms", content = @`
    <thead><tr><th scope="col">Who</th><th scope="col">Due</th><th scope="col">Closes</th><th scope="col" class="number">Attempts</th><th scope="col"><span class="visually-hidden">Action</span></th></tr></thead>
    <tbody>
      <tr>
        <th scope="row">The class</th>
        @template.teaching.terms(staffView = staffView, policy = policy)
        <td></td>
      </tr>
      @for(ExtensionStore.Granted one : granted)
        <tr>
          @template.teaching.who(student = one.student(), href = staffView.marks(exercise, one.student().externalId()))
          @template.teaching.terms(staffView = staffView, policy = policy.under(one.terms()))
          <td class="number">
            @template.teaching.form(staffView = staffView, action = base + "/withdraw" + StaffView.about(one.student().externalId()), css = "", content = @`<button class="small">Withdraw</button>`)
          </td>
        </tr>
      @endfor
    </tbody>
  `)
  @template.teaching.form(staffView = staffView, action = base, content = @`
    <h2>Give an extension</h2>
    <p>What you leave empty stays as it is for that student. A later due time also lifts the penalty from work that is already in. If the class's deadline moves past an extension, the later time holds. Times are those of ${staffView.course().timeZone().getId()}.</p>
    <div class="fields">
      <div class="field">
        <label for="student">Student</label>
        <select id="student" name="student" required>
          <option value="">Choose…</option>
          @for(Student student : students.stream().sorted(Comparator.comparing(StaffView::name, String.CASE_INSENSITIVE_ORDER)).toList())
            <option value="${student.externalId()}" selected="${student.externalId().equals(chosen)}">${StaffView.name(student)}${student.name() == null ? "" : " (" + student.externalId() + ")"}</option>
          @endfor
        </select>
      </div>
      @template.accounts.field(label = "Due", name = "due", type = "datetime-local", value = staffView.typed("due", ""), required = false)
      @template.accounts.field(label = "Closes", name = "closes", type = "datetime-local", value = staffView.typed("closes", ""), required = false)
      @template.accounts.field(label = "Attempts in all", name = "attempts", type = "number", value = staffView.typed("attempts", ""), required = false)
    </div>
    <button class="primary">Give the extension</button>
  `)
`)
