@param parsemark.internal.app.layout.Frame frame
@param parsemark.internal.db.lti.LtiPlatform platform
@template.layout.page(frame = frame, width = "narrow", content = @`
  <form method="post" action="/admin/lti/platform?id=${platform.id()}" class="stack loose">
    @template.layout.csrf(frame = frame)
    <div class="card stack">
      @template.accounts.field(label = "Name", name = "name", value = platform.name())
      @template.accounts.field(label = "Issuer", name = "issuer", value = platform.issuer(), hint = "Moodle calls it the platform ID.")
      @template.accounts.field(label = "Client id", name = "clientId", value = platform.clientId())
      @template.accounts.field(label = "Authorization URL", name = "authUrl", type = "url", value = platform.authUrl())
      @template.accounts.field(label = "Token URL", name = "tokenUrl", type = "url", value = platform.tokenUrl())
      @template.accounts.field(label = "Key set URL", name = "jwksUrl", type = "url", value = platform.jwksUrl())
      <div class="field">
        <label for="deployments">Deployment ids, a line each</label>
        <textarea id="deployments" name="deployments" rows="2">${platform.deployments()}</textarea>
      </div>
      <label class="check"><input type="checkbox" name="anyDeployment" checked="${platform.anyDeployment()}"> Admit every deployment of this client id, as Canvas needs</label>
      <div class="field">
        <label for="origins">Further addresses of the LMS, a line each (optional)</label>
        <textarea id="origins" name="origins" rows="2" aria-describedby="origins-hint">${platform.origins()}</textarea>
        <p class="hint" id="origins-hint">Only the sites named on this page may frame Parsemark and are sent marks. For Canvas, add your school's own address.</p>
      </div>
      @template.accounts.field(label = "Token audience (optional)", name = "audience", required = false, value = platform.audience() == null ? "" : platform.audience(), hint = "Only if the LMS names one that is not its token URL.")
      <div class="actions"><button class="primary" name="do" value="save">Save the platform</button></div>
    </div>
    @if(platform.id() != 0)
      <div class="card stack">
        <h2>Remove</h2>
        <p>Its courses and marks stay here, but are cut off from the LMS for good: registering it again starts new courses.</p>
        <label class="check"><input type="checkbox" name="sure"> I understand</label>
        <div class="actions"><button class="danger" name="do" value="remove">Remove the platform</button></div>
      </div>
    @endif
  </form>
`)
