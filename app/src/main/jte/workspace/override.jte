@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.db.grading.GradeStore.Grade grade
@param double most
@if(grade != null && grade.overridden())
  <p class="notice info">${say("workspace.terms.overridden", parsemark.internal.app.layout.Display.outOf(grade.score() * most, most))}@if(grade.overrideComment() != null) <q>${grade.overrideComment()}</q>@endif</p>
@endif
