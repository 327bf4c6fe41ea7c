@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.layout.Frame frame
@param String address
@template.layout.page(frame = frame, width = "narrow", script = "lti.js", content = @`
  <div class="card stack">
    <p>${say("lti.window.why")}</p>
    <p><a class="button primary" id="new-window" href="${address}" target="_blank" rel="opener">${say("lti.window.open")}</a></p>
  </div>
`)
