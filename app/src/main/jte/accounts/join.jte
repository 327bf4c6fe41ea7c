@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.web.Call call
@param java.util.Optional<parsemark.internal.app.accounts.Viewer> holder
@param parsemark.internal.checker.explain.Message invitation
@param String name
@param boolean asksEmail
@template.layout.page(frame = frame, width = "narrow", lead = parsemark.internal.app.layout.Words.text(invitation), content = @`
  <form method="post" class="card stack">
    @template.layout.csrf(frame = frame)
    @if(holder.isPresent())
      <p>@template.layout.around(key = "accounts.join.signed-in", part = @`<strong>${holder.get().name()}</strong>`)</p>
    @else
      <p>@template.layout.around(key = "accounts.join.create-or", part = @`<a href="/sign-in?next=${call.http().path()}">${say("accounts.join.create-or.link")}</a>`)</p>
      @template.accounts.registration(call = call, name = name)
    @endif
    @if(asksEmail)
      @template.accounts.field(label = say("accounts.join.email"), name = "email", type = "email", value = call.form("email"), autocomplete = "email", required = false, hint = say("accounts.join.email-hint"))
    @endif
    <button class="primary">${say("accounts.join.join")}</button>
  </form>
`)
