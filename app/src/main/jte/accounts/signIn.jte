@import static parsemark.internal.app.layout.Words.say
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
        <p>${say("accounts.unsent.sign-in")}</p>
        <input type="hidden" name="${UnsentForm.CARRIER}" value="${unsent.get().action()}">
        <input type="hidden" name="${UnsentForm.CARRIER}.${FormStamp.AUTHOR}" value="${unsent.get().author()}">
        @for(var field : unsent.get().fields())
          <input type="hidden" name="${UnsentForm.CARRIER}.${field.getKey()}" value="${field.getValue()}">
        @endfor
      @endif
      @template.accounts.field(label = say("accounts.field.username"), name = "username", value = username, autocomplete = "username")
      @template.accounts.field(label = say("accounts.field.password"), name = "password", type = "password", autocomplete = "current-password")
      <button class="primary">${say("accounts.sign-in")}</button>
    </form>
    @if(unsent.isPresent())
      <div class="card stack">
        <p>${say("accounts.unsent.from-lms")}</p>
        @template.accounts.unsent(frame = frame, unsent = unsent.get(), primary = false)
      </div>
    @else
      <p class="muted small">${say("accounts.sign-in.help")}</p>
    @endif
  </div>
`)
