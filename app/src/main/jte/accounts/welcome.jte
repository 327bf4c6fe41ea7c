@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.layout.Frame frame
@param boolean demo
@template.layout.page(frame = frame, lead = say("accounts.welcome.lead"), content = @`
  <div class="stack loose">
    <div class="actions">
      @if(demo)
        <a class="button primary" href="/demo" rel="nofollow">${say("accounts.welcome.demo")}</a>
      @endif
      <a class="button ${demo ? "" : "primary"}" href="/sign-in">${say("accounts.sign-in")}</a>
    </div>
    <ul class="cards">
      <li class="card"><h2>${say("accounts.welcome.notation")}</h2><p>${say("accounts.welcome.notation-text")}</p></li>
      <li class="card"><h2>${say("accounts.welcome.slips")}</h2><p>${say("accounts.welcome.slips-text")}</p></li>
      <li class="card"><h2>${say("accounts.welcome.errors")}</h2><p>${say("accounts.welcome.errors-text")}</p></li>
    </ul>
  </div>
`)
