@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.web.Call call
@template.layout.page(frame = frame, width = "narrow", lead = say("accounts.setup.lead"), content = @`
  <form method="post" class="card stack">
    @template.layout.csrf(frame = frame)
    @template.accounts.registration(call = call)
    <button class="primary">${say("accounts.setup.create")}</button>
  </form>
`)
