@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.workspace.PersonalSheet personal
@param boolean showsSolutions
@if(showsSolutions)
  <a class="button" href="${personal.url("/solution")}">${say("workspace.solution.heading")}</a>
@endif
@if(personal.hasRounds() && !personal.published().stored().archived())
  <a class="button" href="${personal.home()}/another" rel="nofollow">${say("workspace.sheet.another")}</a>
@endif
