@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.db.accounts.Account account
@template.layout.page(frame = frame, width = "narrow", lead = say("accounts.reset.lead", account.name()), content = @`
  <form method="post" class="card stack">
    @template.layout.csrf(frame = frame)
    <div class="field">
      <label for="username">${say("accounts.field.username")}</label>
      <input id="username" value="${account.username()}" autocomplete="username" readonly>
    </div>
    @template.accounts.newPassword(label = say("accounts.password.new"))
    <button class="primary">${say("accounts.reset.set")}</button>
  </form>
`)
