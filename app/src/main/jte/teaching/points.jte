@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.grading.ReportStore
@import parsemark.internal.db.catalog.StoredExercise
@param StaffView staffView
@param parsemark.internal.app.gradebook.Gradebook.Row row
@param StoredExercise exercise
!{var mark = row.mark(exercise);}
<a class="points" href="${staffView.marks(exercise, row.student().externalId())}" aria-label="${mark.isEmpty() ? "No mark" : null}">${row.points(exercise).map(Display::points).orElse("–")}${mark.filter(ReportStore.Mark::overridden).isPresent() ? "*" : ""}</a>
