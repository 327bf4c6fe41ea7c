@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.accounts.Viewer viewer
@param parsemark.internal.app.web.Call call
@template.layout.page(frame = frame, width = "narrow", lead = viewer.name(), content = @`
  @if(viewer.hasPassword())
    <div class="stack loose">
      <form method="post" action="/account" class="card stack">
        <h2>Change your password</h2>
        @template.layout.csrf(frame = frame)
        @template.accounts.field(label = "Current password", name = "current-password", type = "password", autocomplete = "current-password")
        @template.accounts.newPassword(label = "New password")
        <button class="primary">Change the password</button>
      </form>
      <form method="post" action="/account/name" class="card stack">
        <h2>Change your name or username</h2>
        @template.layout.csrf(frame = frame)
        @template.accounts.names(call = call, account = viewer.account())
        @template.accounts.field(label = "Your password", name = "current-password", id = "rename-password", type = "password", autocomplete = "current-password")
        <button>Save the names</button>
      </form>
    </div>
  @elseif(viewer.account().standing() == parsemark.internal.db.Account.Standing.VISITOR)
    <p class="card">You are trying the demo. This account and its answers are thrown away after a day.</p>
  @else
    <p class="card">You sign in through your learning platform, so there is no password to change here.</p>
  @endif
`)
