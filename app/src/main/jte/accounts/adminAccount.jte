@import parsemark.internal.db.accounts.Account
@import parsemark.internal.db.accounts.OneTimeLinkStore
@import parsemark.internal.db.accounts.Account.Standing
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.web.Call call
@param Account account
@param java.util.List<OneTimeLinkStore.Open> links
!{String about = "?account=" + java.net.URLEncoder.encode(account.username(), java.nio.charset.StandardCharsets.UTF_8);}
@template.layout.page(frame = frame, lead = "Signs in as " + account.username() + ".", content = @`
  <div class="stack loose">
    <div class="columns">
      <form method="post" action="/admin/rename${about}" class="card stack">
        <h2>Names</h2>
        @template.layout.csrf(frame = frame)
        @template.accounts.names(call = call, account = account)
        <button>Save the names</button>
      </form>
      <form method="post" action="/admin/rights${about}" class="card stack">
        <h2>Rights</h2>
        @template.layout.csrf(frame = frame)
        <div class="field">
          <label for="standing">Outside its courses</label>
          <select id="standing" name="standing" aria-describedby="standing-hint">
            <option value="ordinary">None</option>
            <option value="instructor" selected="${account.standing() == Standing.INSTRUCTOR}">Creates courses</option>
            <option value="administrator" selected="${account.standing() == Standing.ADMINISTRATOR}">Administrator</option>
          </select>
          <p class="hint" id="standing-hint">Its roles in courses stay. A former administrator's tokens and links end, except in the courses that they teach.</p>
        </div>
        <button>Set the rights</button>
      </form>
    </div>
    <form method="post" action="/admin/reset${about}" class="card stack">
      <h2>Password</h2>
      @template.layout.csrf(frame = frame)
      <p>A link lets them choose a new password. That also ends a lock after too many wrong ones.</p>
      <button>Make a password link</button>
    </form>
    @template.accounts.links(frame = frame, links = links, action = "/admin/account/withdraw" + about)
  </div>
`)
