@import parsemark.internal.app.accounts.UnsentForm
@import parsemark.internal.app.web.FormStamp
@param parsemark.internal.app.layout.Frame frame
@param String username
@param String next
@param java.util.Optional<UnsentForm> unsent
@template.layout.page(frame = frame, width = "narrow", content = @`
  <div class="stack">
    <form method="post" action="/sign-in?next=${java.net.URLEncoder.encode(next, java.nio.charset.StandardCharsets.UTF_8)}" class="card stack">
      @template.layout.csrf(frame = frame, author = "")
      @if(unsent.isPresent())
        <p>Everything you typed is kept. Sign in to send it.</p>
        <input type="hidden" name="${UnsentForm.CARRIER}" value="${unsent.get().action()}">
        <input type="hidden" name="${UnsentForm.CARRIER}.${FormStamp.AUTHOR}" value="${unsent.get().author()}">
        @for(var field : unsent.get().fields())
          <input type="hidden" name="${UnsentForm.CARRIER}.${field.getKey()}" value="${field.getValue()}">
        @endfor
      @endif
      @template.accounts.field(label = "Username", name = "username", value = username, autocomplete = "username")
      @template.accounts.field(label = "Password", name = "password", type = "password", autocomplete = "current-password")
      <button class="primary">Sign in</button>
    </form>
    @if(unsent.isPresent())
      <div class="card stack">
        <p>If you came from your learning platform, keep this page open, open the exercise there in another tab, and come back.</p>
        @template.accounts.unsent(frame = frame, unsent = unsent.get(), primary = false)
      </div>
    @else
      <p class="muted small">No account yet? Open the link that your instructor gave you. Forgotten your password? Your course's staff can give you a link to set a new one. If your course uses Moodle or Canvas, open the exercise there.</p>
    @endif
  </div>
`)
