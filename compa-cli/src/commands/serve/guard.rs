//! Lets in only the requests of our own page, and of programs on this machine.

use super::http::{Refusable, Request, Status};

/// A foreign `Host` means that another site has pointed its name at this machine, and a foreign `Origin` that another
/// site's page is calling.
pub(super) fn admit(request: &Request, port: u16) -> Refusable<()> {
    let refuse = |cause| Err(Status::Forbidden.because(cause));
    let is_ours = |host: &str| {
        let (name, own_port) = host.rsplit_once(':').unwrap_or((host, "80"));
        own_port == port.to_string() && (name == "127.0.0.1" || name.eq_ignore_ascii_case("localhost"))
    };
    let host = match request.headers("Host").collect::<Vec<_>>()[..] {
        [host] if is_ours(host) => host,
        _ => return refuse("the Host is not this server"),
    };
    if request.headers("Origin").any(|origin| !origin.eq_ignore_ascii_case(&format!("http://{host}"))) {
        return refuse("the Origin is not this server");
    }
    // An image or a link has no `Origin`. A link to the page itself is harmless.
    if request.target != "/" && request.headers("Sec-Fetch-Site").any(|site| !["same-origin", "none"].contains(&site)) {
        return refuse("the request comes from another site");
    }
    Ok(())
}
