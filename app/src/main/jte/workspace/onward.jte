@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.workspace.Desk desk
@param boolean showsSolutions
@if(showsSolutions)
  <a class="button" href="${desk.url("/solution")}">${say("workspace.solution.heading")}</a>
@endif
@if(desk.hasRounds() && !desk.published().stored().archived())
  <a class="button" href="${desk.home()}/another" rel="nofollow">${say("workspace.sheet.another")}</a>
@endif
