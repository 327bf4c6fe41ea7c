@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.accounts.UnsentForm unsent
@template.layout.page(frame = frame, width = "narrow", content = @`
  <div class="card stack">
    <p>${say("accounts.unsent.kept")}</p>
    @template.accounts.unsent(frame = frame, unsent = unsent, primary = true)
  </div>
`)
