@import parsemark.internal.db.accounts.Account
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.web.Call call
@param java.util.List<Account> accounts
@param java.util.List<parsemark.internal.db.accounts.OneTimeLinkStore.Open> links
@template.layout.page(frame = frame, lead = "Instructors create their own courses and invite their staff and students.", actions = @`<a class="button" href="/admin/lti">LMS platforms</a>`, content = @`
  <div class="stack loose">
    <div class="table-wrap" tabindex="0" role="region" aria-label="Administrators and instructors">
      <table>
        <thead><tr><th scope="col">Name</th><th scope="col">Username</th><th scope="col">Rights</th></tr></thead>
        <tbody>
          @for(Account account : accounts)
            <tr>
              <th scope="row"><a href="/admin/account?account=${java.net.URLEncoder.encode(account.username(), java.nio.charset.StandardCharsets.UTF_8)}">${account.name()}</a></th>
              <td class="mono">${account.username()}</td>
              <td>${account.standing() == Account.Standing.ADMINISTRATOR ? "Administrator" : "Creates courses"}</td>
            </tr>
          @endfor
        </tbody>
      </table>
    </div>
    <div class="columns">
      <form method="post" action="/admin/accounts" class="card stack">
        <h2>Add an instructor</h2>
        @template.layout.csrf(frame = frame)
        @template.accounts.field(label = "Name", name = "name", value = call.form("name"))
        @template.accounts.field(label = "Username", name = "username", value = call.form("username"), hint = "You get a link with which they choose their password.")
        <button class="primary">Add the instructor</button>
      </form>
      <form method="get" action="/admin/account" class="card stack">
        <h2>Change an account</h2>
        @template.accounts.field(label = "Its username", name = "account", value = call.query("account").orElse(""), hint = "Any account, a student's too: its names, its rights and its password.")
        <button>Open the account</button>
      </form>
    </div>
    @if(!links.isEmpty())
      <section class="stack">
        <h2>Open links</h2>
        @template.accounts.links(frame = frame, links = links, action = "/admin/withdraw")
      </section>
    @endif
  </div>
`)
