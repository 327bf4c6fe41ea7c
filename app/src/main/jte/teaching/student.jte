@import java.util.*
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.accounts.Account
@import parsemark.internal.db.accounts.OneTimeLinkStore
@import parsemark.internal.db.catalog.StoredExercise
@import parsemark.internal.db.courses.Student
@param StaffView staffView
@param Student student
@param Optional<Account> account
@param List<OneTimeLinkStore.Open> links
@param parsemark.internal.app.gradebook.Gradebook book
!{String base = staffView.manage() + "/student";}
!{String about = StaffView.about(student.externalId());}
@template.teaching.page(staffView = staffView, lead = "Student id " + student.externalId(), content = @`
  @if(!book.exercises().isEmpty())
    @template.teaching.table(label = "Marks", content = @`
      <thead><tr><th scope="col">Exercise</th><th scope="col" class="number">Points</th><th scope="col" class="number">Out of</th></tr></thead>
      <tbody>
        @for(StoredExercise exercise : book.exercises())
          <tr>
            <th scope="row"><a href="${staffView.marks(exercise, student.externalId())}">${exercise.title()}</a></th>
            <td class="number">@template.teaching.points(staffView = staffView, row = book.rows().get(0), exercise = exercise)</td>
            <td class="number">${Display.points(exercise.maxPoints())}</td>
          </tr>
        @endfor
      </tbody>
    `)
  @endif
  @template.teaching.form(staffView = staffView, action = base + "/link" + about, content = @`
    <h2>Signing in</h2>
    @if(account.isEmpty())
      <p>They have no account in this course yet.</p>
      <button>Make an invitation link</button>
    @else
      @if(account.get().username() == null)
        <p>They come in without a password.</p>
      @else
        <p>They sign in as <span class="mono">${account.get().username()}</span>. If they have forgotten their password, give them a link to set a new one.</p>
      @endif
      <div class="actions">
        @if(account.get().username() != null)
          <button>Make a password link</button>
        @endif
        @if(staffView.instructs())
          <button formaction="${base}/detach${about}">Take the account out, keep the work</button>
        @endif
      </div>
    @endif
  `)
  @template.accounts.links(frame = staffView.frame(), links = links, action = base + "/link/withdraw" + about, zone = staffView.course().timeZone())
  @if(staffView.instructs())
    @template.teaching.form(staffView = staffView, action = base + about, content = @`
      <h2>Details</h2>
      <div class="fields">
        @template.accounts.field(label = "Name", name = "name", value = staffView.typed("name", student.name()), required = false)
        @template.accounts.field(label = "Email", name = "email", value = staffView.typed("email", student.email()), required = false)
        @template.accounts.field(label = "LMS id", name = "lmsId", value = staffView.typed("lmsId", student.lmsId()), required = false, hint = "Their user id in Moodle or Canvas, for exports.")
      </div>
      <button>Save</button>
    `)
    <div class="columns">
      <section class="card stack">
        <h2>Export their data</h2>
        <p>Everything that this course holds on them: answers, marks, drafts, extensions and changes.</p>
        <a class="button" href="${base}/export${about}">Download JSON</a>
      </section>
      @template.teaching.form(staffView = staffView, action = base + "/erase" + about, css = "card danger stack", content = @`
        <h2>Erase the student</h2>
        <p>Deletes all of that, and their account if they use it for nothing else.</p>
        <label class="check"><input type="checkbox" name="confirm" required> I know that this cannot be undone</label>
        <button class="danger">Erase</button>
      `)
    </div>
  @endif
`)
