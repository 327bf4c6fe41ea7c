@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.accounts.Viewer viewer
@param parsemark.internal.app.web.Call call
@template.layout.page(frame = frame, width = "narrow", lead = viewer.name(), content = @`
  @if(viewer.hasPassword())
    <div class="stack loose">
      <form method="post" action="/account" class="card stack">
        <h2>${say("accounts.password.change")}</h2>
        @template.layout.csrf(frame = frame)
        @template.accounts.field(label = say("accounts.password.current"), name = "current-password", type = "password", autocomplete = "current-password")
        @template.accounts.newPassword(label = say("accounts.password.new"))
        <button class="primary">${say("accounts.password.change-it")}</button>
      </form>
      <form method="post" action="/account/name" class="card stack">
        <h2>${say("accounts.account.rename")}</h2>
        @template.layout.csrf(frame = frame)
        @template.accounts.names(call = call, account = viewer.account())
        @template.accounts.field(label = say("accounts.password.yours"), name = "current-password", id = "rename-password", type = "password", autocomplete = "current-password")
        <button>${say("accounts.account.save")}</button>
      </form>
    </div>
  @elseif(viewer.account().standing() == parsemark.internal.db.accounts.Account.Standing.VISITOR)
    <p class="card">${say("accounts.account.visitor")}</p>
  @else
    <p class="card">${say("accounts.account.from-lms")}</p>
  @endif
`)
