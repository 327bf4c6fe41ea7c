@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.teaching.*
@import parsemark.internal.db.catalog.StoredExercise
@import parsemark.internal.db.grading.Submission
@param Submission submission
@param StoredExercise exercise
@if(submission.lateFactor() < 1)
  <span class="badge warning">Late, −${Display.percent(1 - submission.lateFactor())}</span>
@endif
@if(submission.revision() < exercise.revision())
  <span class="badge">Marked on revision ${submission.revision()}</span>
@endif
