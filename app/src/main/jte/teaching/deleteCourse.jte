@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.courses.Course
@import parsemark.internal.db.erasure.ErasureStore
@param StaffView staffView
@param ErasureStore.Contents contents
@param boolean inLms
!{Course course = staffView.course();}
@template.teaching.page(staffView = staffView, lead = "This cannot be undone.", content = @`
  <section class="card stack">
    <h2>What goes with ${course.title()}</h2>
    <ul>
      <li>${Display.count(contents.exercises(), "exercise")}, with all revisions</li>
      <li>${Display.count(contents.students(), "student")}, with their marks and drafts, and their accounts if they use them for nothing else</li>
      <li>${Display.count(contents.submissions(), "submission")}</li>
      <li>The course's API tokens, invitations and join link</li>
    </ul>
    <p>The staff keep their accounts. Backups made before now still hold the course. The downloads below leave out archived exercises and the students' answers.</p>
    @if(inLms)
      <p>Marks that have reached the LMS stay there. Remove its Parsemark activities too, since opening one would start a new course here.</p>
    @endif
    <div class="actions">
      <a class="button" href="${staffView.manage()}/gradebook.csv">Download the gradebook</a>
      <a class="button" href="${staffView.manage()}/exercises.zip">Download the exercises</a>
    </div>
  </section>
  @template.teaching.form(staffView = staffView, action = staffView.manage() + "/delete", css = "card danger stack", content = @`
    <input type="hidden" name="course" value="${course.id()}">
    @template.accounts.field(label = "To confirm, type the course's short name: " + course.slug(), name = "confirm")
    <div class="actions">
      <button class="danger">Delete the course for good</button>
      <a class="button" href="${staffView.manage()}/settings">Keep it</a>
    </div>
  `)
`)
