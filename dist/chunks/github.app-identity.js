"use strict";
const require_vendor_zod = require("../vendor/zod.js");
const require_api = require("./github.api.js");
// src/github/app-identity.ts
const identityAnswer = require_vendor_zod.object({
	slug: require_vendor_zod.string$1(),
	owner: require_vendor_zod.object({ login: require_vendor_zod.string$1().optional() }).nullish()
}).transform(({ slug, owner }) => ({
	login: `${slug}[bot]`,
	owner: owner?.login
}));
const conversionAnswer = require_vendor_zod.object({
	id: require_vendor_zod.number$1(),
	pem: require_vendor_zod.string$1(),
	webhook_secret: require_vendor_zod.string$1(),
	html_url: require_vendor_zod.url()
}).transform(({ id, pem, webhook_secret, html_url }) => ({
	appId: String(id),
	privateKey: pem,
	secret: webhook_secret,
	url: html_url
}));
function identityOf(apps) {
	return new require_api.Retries().send("look up the App", async () => identityAnswer.parse((await apps.getAuthenticated()).data));
}
function tokenFor(apps, installation, repository, permissions) {
	const request = {
		installation_id: installation,
		repository_ids: [repository],
		permissions
	};
	return new require_api.Retries().send("get a token", async () => require_vendor_zod.object({ token: require_vendor_zod.string$1() }).parse((await apps.createInstallationAccessToken(request)).data).token);
}
async function revokeToken(apiUrl, token) {
	const api = new require_api.Api({
		owner: "",
		repo: "",
		token,
		apiUrl
	});
	await api.send("revoke the token", () => api.rest.apps.revokeInstallationAccessToken());
}
function convertManifest(apiUrl, code) {
	const api = new require_api.Api({
		owner: "",
		repo: "",
		token: void 0,
		apiUrl
	});
	return api.answer("finish the registration", conversionAnswer, () => api.rest.apps.createFromManifest({ code }));
}
Object.defineProperty(exports, "convertManifest", {
	enumerable: true,
	get: function() {
		return convertManifest;
	}
});
Object.defineProperty(exports, "identityOf", {
	enumerable: true,
	get: function() {
		return identityOf;
	}
});
Object.defineProperty(exports, "revokeToken", {
	enumerable: true,
	get: function() {
		return revokeToken;
	}
});
Object.defineProperty(exports, "tokenFor", {
	enumerable: true,
	get: function() {
		return tokenFor;
	}
});
