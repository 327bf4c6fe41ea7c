@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.courses.Course
@param StaffView staffView
!{Course course = staffView.course();}
!{boolean copying = !staffView.call().form("days").isEmpty() || !staffView.call().form("slug").isEmpty();}
@template.teaching.page(staffView = staffView, content = @`
  @template.teaching.form(staffView = staffView, action = staffView.manage() + "/settings", content = @`
    <h2>Title and time zone</h2>
    @template.accounts.courseFields(title = copying ? course.title() : staffView.typed("title", course.title()), zone = copying ? course.timeZone().getId() : staffView.typed("zone", course.timeZone().getId()))
    <p class="hint">A new time zone moves no deadline: the same moments are shown on its clocks.</p>
    <button class="primary">Save</button>
  `)
  <div class="columns">
    <section class="card stack">
      <h2>Export the exercises</h2>
      <p>One YAML file each, to keep in git or to pass to a colleague. Archived exercises and students' work are left out.</p>
      <a class="button" href="${staffView.manage()}/exercises.zip">Download a zip archive</a>
    </section>
    @template.teaching.form(staffView = staffView, action = staffView.manage() + "/import", upload = true, content = @`
      <h2>Import exercises</h2>
      <div class="field">
        <label for="files">YAML or JSON files, or a zip archive</label>
        <input type="file" id="files" name="files" accept=".yaml,.yml,.json,.zip" multiple required>
        <p class="hint">A file's name becomes the exercise's short name.</p>
      </div>
      <label class="check"><input type="checkbox" name="replace"> Revise exercises that have the same name</label>
      <button>Import</button>
    `)
  </div>
  @if(parsemark.internal.app.accounts.Viewer.of(staffView.call()).mayCreateCourses())
    @template.teaching.form(staffView = staffView, action = staffView.manage() + "/copy", content = @`
      <h2>Copy to the next term</h2>
      <p>The copy has the exercises and you as its instructor, and no students, marks or tokens.</p>
      @template.accounts.courseFields(id = "copy-", title = copying ? staffView.typed("title", "") : "", slug = staffView.typed("slug", ""), zone = copying ? staffView.typed("zone", "") : course.timeZone().getId())
      <div class="fields">
        @template.accounts.field(label = "Move all dates by this many days", name = "days", type = "number", value = staffView.typed("days", "364"), hint = "364 is a year on, at the same weekday. Times of day stay the same, in the copy's time zone.")
      </div>
      <button>Copy the course</button>
    `)
  @else
    <p class="muted">To copy this course to the next term, ask an administrator to let you create courses.</p>
  @endif
  <section class="card danger stack">
    <h2>Delete the course</h2>
    <p>Deletes its exercises, its students and all their work. The next page shows what would go, and asks you to confirm.</p>
    <a class="button" href="${staffView.manage()}/delete">Delete the course…</a>
  </section>
`)
