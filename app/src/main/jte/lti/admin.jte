@import parsemark.internal.app.layout.Display
@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.app.web.Call call
@param parsemark.internal.app.lti.PlatformPages.View view
@template.layout.page(frame = frame, lead = "A registered LMS can open Parsemark in its courses and gets the marks back, by LTI 1.3.", content = @`
  <div class="stack loose">
    @if(view.platforms().isEmpty())
      <p class="empty">No LMS is registered yet.</p>
    @else
      @template.teaching.table(label = "Registered platforms", content = @`
        <thead><tr><th scope="col">Name</th><th scope="col">Issuer</th><th scope="col">Client id</th></tr></thead>
        <tbody>
          @for(var platform : view.platforms())
            <tr>
              <th scope="row"><a href="/admin/lti/platform?id=${platform.id()}">${platform.name()}</a></th>
              <td class="mono">${platform.issuer()}</td>
              <td class="mono">${platform.clientId()}</td>
            </tr>
          @endfor
        </tbody>
      `)
    @endif
    @if(!view.invitations().isEmpty())
      @template.teaching.table(label = "Open registration links", content = @`
        <thead><tr><th scope="col">Open registration link</th><th scope="col"><span class="visually-hidden">Action</span></th></tr></thead>
        <tbody>
          @for(var invitation : view.invitations())
            <tr>
              <th scope="row">
                For ${invitation.address() == null ? "any LMS" : invitation.address()}
                <div class="hint">Until ${Display.time(invitation.expiresAt(), java.time.ZoneId.of("UTC"))}</div>
              </th>
              <td class="number">
                <form method="post" action="/admin/lti/invitation/withdraw">
                  @template.layout.csrf(frame = frame)
                  <button class="small danger" name="link" value="${invitation.tokenHash()}">Withdraw</button>
                </form>
              </td>
            </tr>
          @endfor
        </tbody>
      `)
    @endif
    <div class="columns">
      <form method="post" action="/admin/lti/invitation" class="card stack">
        <h2>Register by a link</h2>
        @template.layout.csrf(frame = frame)
        <p>The LMS's administrator pastes the link into its form for dynamic registration, and the two servers settle the rest.</p>
        @template.accounts.field(label = "The LMS's address (optional)", name = "address", type = "url", required = false, value = call.form("address"), hint = "Only this site can then use the link. Canvas needs it.")
        <div class="actions"><button class="primary">Make a registration link</button></div>
      </form>
      <section class="card stack">
        <h2>Register by hand</h2>
        <p>Give the LMS these values, then enter those that it gives back.</p>
        @template.accounts.field(label = "Tool URL, redirect URL and deep-linking URL", name = "launch", value = view.baseUrl() + "/lti/launch", required = false, readonly = true)
        @template.accounts.field(label = "Login URL", name = "login", value = view.baseUrl() + "/lti/login", required = false, readonly = true)
        @template.accounts.field(label = "Public key set URL", name = "jwks", value = view.baseUrl() + "/lti/jwks", required = false, readonly = true)
        <div class="field">
          <label for="custom">Custom parameters</label>
          <textarea id="custom" class="mono" rows="6" readonly>${view.customParameters()}</textarea>
        </div>
        <div class="actions"><a class="button" href="/admin/lti/platform">Enter the LMS's values</a></div>
      </section>
    </div>
    <form method="post" action="/admin/lti/keys" class="card stack">
      <h2>Signing keys</h2>
      @template.layout.csrf(frame = frame)
      <ul>
        @for(var key : view.keys().entrySet())
          <li><code>${key.getKey().substring(0, 8)}…</code> signs from ${Display.time(key.getValue(), java.time.ZoneId.of("UTC"))}</li>
        @endfor
      </ul>
      <p class="hint">A new key is published for a day before it signs, and the old one stays for a week after that. Replace the keys at once only if they may have leaked.</p>
      <div class="actions">
        <button name="when" value="tomorrow">Rotate the key</button>
        <button class="danger" name="when" value="now">Replace all keys at once</button>
      </div>
    </form>
  </div>
`)
