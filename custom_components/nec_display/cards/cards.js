/*! NEC Display cards, MIT licence. Built from frontend/ by scripts/cards.
 * Includes Lit (BSD-3-Clause) and Material Design Icons by Pictogrammers (Apache-2.0).
 * See NOTICES.txt. */
var H7=Object.defineProperty;var V7=Object.getOwnPropertyDescriptor;var p=(L,H,C)=>()=>{if(C)throw C[0];try{return L&&(H=L(L=0)),H}catch(V){throw C=[V],V}};var n=(L,H,C,V)=>{for(var M=V>1?void 0:V?V7(H,C):H,e=L.length-1,r;e>=0;e--)(r=L[e])&&(M=(V?r(H,C,M):r(M))||M);return V&&M&&H7(H,C,M),M};var _5,c2,E5,D5,$5,N5,W5,D1,S2,I5,U5,z5,G5,Q5,h2,K5,j5,q5,J5,Y5,f2,X5,C3,H3,V3,L3,M3,e3,r3,t3,g2,i3,o3,a3,A3,t5,i5,d3,E=p(()=>{_5="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z",c2="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",E5="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",D5="M20 13.5C20 17.09 17.09 20 13.5 20H6V18H13.5C16 18 18 16 18 13.5S16 9 13.5 9H7.83L10.91 12.09L9.5 13.5L4 8L9.5 2.5L10.92 3.91L7.83 7H13.5C17.09 7 20 9.91 20 13.5Z",$5="M13,20H11V8L5.5,13.5L4.08,12.08L12,4.16L19.92,12.08L18.5,13.5L13,8V20Z",N5="M12,3A9,9 0 0,0 3,12H0L4,16L8,12H5A7,7 0 0,1 12,5A7,7 0 0,1 19,12A7,7 0 0,1 12,19C10.5,19 9.09,18.5 7.94,17.7L6.5,19.14C8.04,20.3 9.94,21 12,21A9,9 0 0,0 21,12A9,9 0 0,0 12,3M14,12A2,2 0 0,0 12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12Z",W5="M12,18V6A6,6 0 0,1 18,12A6,6 0 0,1 12,18M20,15.31L23.31,12L20,8.69V4H15.31L12,0.69L8.69,4H4V8.69L0.69,12L4,15.31V20H8.69L12,23.31L15.31,20H20V15.31Z",D1="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M12 20C7.59 20 4 16.41 4 12S7.59 4 12 4 20 7.59 20 12 16.41 20 12 20M16.59 7.58L10 14.17L7.41 11.59L6 13L10 17L18 9L16.59 7.58Z",S2="M7.41,8.58L12,13.17L16.59,8.58L18,10L12,16L6,10L7.41,8.58Z",I5="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",U5="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",z5="M7.41,15.41L12,10.83L16.59,15.41L18,14L12,8L6,14L7.41,15.41Z",G5="M12,10A2,2 0 0,0 10,12C10,13.11 10.9,14 12,14C13.11,14 14,13.11 14,12A2,2 0 0,0 12,10Z",Q5="M12,20A8,8 0 0,0 20,12A8,8 0 0,0 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20M12,2A10,10 0 0,1 22,12A10,10 0 0,1 12,22C6.47,22 2,17.5 2,12A10,10 0 0,1 12,2M12.5,7V12.25L17,14.92L16.25,16.15L11,13V7H12.5Z",h2="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",K5="M9 14H2V16H9V19L13 15L9 11V14M15 13V10H22V8H15V5L11 9L15 13Z",j5="M17 3H5C3.89 3 3 3.9 3 5V19C3 20.1 3.89 21 5 21H19C20.1 21 21 20.1 21 19V7L17 3M19 19H5V5H16.17L19 7.83V19M12 12C10.34 12 9 13.34 9 15S10.34 18 12 18 15 16.66 15 15 13.66 12 12 12M6 6H15V10H6V6Z",q5="M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M3.05,13H1V11H3.05C3.5,6.83 6.83,3.5 11,3.05V1H13V3.05C17.17,3.5 20.5,6.83 20.95,11H23V13H20.95C20.5,17.17 17.17,20.5 13,20.95V23H11V20.95C6.83,20.5 3.5,17.17 3.05,13M12,5A7,7 0 0,0 5,12A7,7 0 0,0 12,19A7,7 0 0,0 19,12A7,7 0 0,0 12,5Z",J5="M13,5V11H14.17L12,13.17L9.83,11H11V5H13M15,3H9V9H5L12,16L19,9H15V3M19,18H5V20H19V18Z",Y5="M17.66 11.2C17.43 10.9 17.15 10.64 16.89 10.38C16.22 9.78 15.46 9.35 14.82 8.72C13.33 7.26 13 4.85 13.95 3C13 3.23 12.17 3.75 11.46 4.32C8.87 6.4 7.85 10.07 9.07 13.22C9.11 13.32 9.15 13.42 9.15 13.55C9.15 13.77 9 13.97 8.8 14.05C8.57 14.15 8.33 14.09 8.14 13.93C8.08 13.88 8.04 13.83 8 13.76C6.87 12.33 6.69 10.28 7.45 8.64C5.78 10 4.87 12.3 5 14.47C5.06 14.97 5.12 15.47 5.29 15.97C5.43 16.57 5.7 17.17 6 17.7C7.08 19.43 8.95 20.67 10.96 20.92C13.1 21.19 15.39 20.8 17.03 19.32C18.86 17.66 19.5 15 18.56 12.72L18.43 12.46C18.22 12 17.66 11.2 17.66 11.2M14.5 17.5C14.22 17.74 13.76 18 13.4 18.1C12.28 18.5 11.16 17.94 10.5 17.28C11.69 17 12.4 16.12 12.61 15.23C12.78 14.43 12.46 13.77 12.33 13C12.21 12.26 12.23 11.63 12.5 10.94C12.69 11.32 12.89 11.7 13.13 12C13.9 13 15.11 13.44 15.37 14.8C15.41 14.94 15.43 15.08 15.43 15.23C15.46 16.05 15.1 16.95 14.5 17.5H14.5Z",f2="M14,12L10,8V11H2V13H10V16M20,18V6C20,4.89 19.1,4 18,4H6A2,2 0 0,0 4,6V9H6V6H18V18H6V15H4V18A2,2 0 0,0 6,20H18A2,2 0 0,0 20,18Z",X5="M13.5,4A1.5,1.5 0 0,0 12,5.5A1.5,1.5 0 0,0 13.5,7A1.5,1.5 0 0,0 15,5.5A1.5,1.5 0 0,0 13.5,4M13.14,8.77C11.95,8.87 8.7,11.46 8.7,11.46C8.5,11.61 8.56,11.6 8.72,11.88C8.88,12.15 8.86,12.17 9.05,12.04C9.25,11.91 9.58,11.7 10.13,11.36C12.25,10 10.47,13.14 9.56,18.43C9.2,21.05 11.56,19.7 12.17,19.3C12.77,18.91 14.38,17.8 14.54,17.69C14.76,17.54 14.6,17.42 14.43,17.17C14.31,17 14.19,17.12 14.19,17.12C13.54,17.55 12.35,18.45 12.19,17.88C12,17.31 13.22,13.4 13.89,10.71C14,10.07 14.3,8.67 13.14,8.77Z",C3="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z",H3="M12,17C10.89,17 10,16.1 10,15C10,13.89 10.89,13 12,13A2,2 0 0,1 14,15A2,2 0 0,1 12,17M18,20V10H6V20H18M18,8A2,2 0 0,1 20,10V20A2,2 0 0,1 18,22H6C4.89,22 4,21.1 4,20V10C4,8.89 4.89,8 6,8H7V6A5,5 0 0,1 12,1A5,5 0 0,1 17,6V8H18M12,3A3,3 0 0,0 9,6V8H15V6A3,3 0 0,0 12,3Z",V3="M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z",L3="M14.08,4.61L15.92,5.4L14.8,8H19V10H13.95L12.23,14H19V16H11.38L9.92,19.4L8.08,18.61L9.2,16H5V14H10.06L11.77,10H5V8H12.63L14.08,4.61Z",M3="M14.06,9L15,9.94L5.92,19H5V18.08L14.06,9M17.66,3C17.41,3 17.15,3.1 16.96,3.29L15.13,5.12L18.88,8.87L20.71,7.04C21.1,6.65 21.1,6 20.71,5.63L18.37,3.29C18.17,3.09 17.92,3 17.66,3M14.06,6.19L3,17.25V21H6.75L17.81,9.94L14.06,6.19Z",e3="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",r3="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13",t3="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z",g2="M21,17H3V5H21M21,3H3A2,2 0 0,0 1,5V17A2,2 0 0,0 3,19H8V21H16V19H21A2,2 0 0,0 23,17V5A2,2 0 0,0 21,3Z",i3="M15 13V5A3 3 0 0 0 9 5V13A5 5 0 1 0 15 13M12 4A1 1 0 0 1 13 5V8H11V5A1 1 0 0 1 12 4Z",o3="M8 13C6.14 13 4.59 14.28 4.14 16H2V18H4.14C4.59 19.72 6.14 21 8 21S11.41 19.72 11.86 18H22V16H11.86C11.41 14.28 9.86 13 8 13M8 19C6.9 19 6 18.1 6 17C6 15.9 6.9 15 8 15S10 15.9 10 17C10 18.1 9.1 19 8 19M19.86 6C19.41 4.28 17.86 3 16 3S12.59 4.28 12.14 6H2V8H12.14C12.59 9.72 14.14 11 16 11S19.41 9.72 19.86 8H22V6H19.86M16 9C14.9 9 14 8.1 14 7C14 5.9 14.9 5 16 5S18 5.9 18 7C18 8.1 17.1 9 16 9Z",a3="M3.41,1.86L2,3.27L4.73,6H4A1,1 0 0,0 3,7V17A1,1 0 0,0 4,18H16C16.21,18 16.39,17.92 16.55,17.82L19.73,21L21.14,19.59L12.28,10.73L3.41,1.86M5,16V8H6.73L14.73,16H5M15,8V10.61L21,16.61V6.5L17,10.5V7A1,1 0 0,0 16,6H10.39L12.39,8H15Z",A3="M15,8V16H5V8H15M16,6H4A1,1 0 0,0 3,7V17A1,1 0 0,0 4,18H16A1,1 0 0,0 17,17V13.5L21,17.5V6.5L17,10.5V7A1,1 0 0,0 16,6Z",t5="M3 11H11V3H3M5 5H9V9H5M13 21H21V13H13M15 15H19V19H15M3 21H11V13H3M5 15H9V19H5M13 3V11H21V3M19 9H15V5H19Z",i5="M14,3.23V5.29C16.89,6.15 19,8.83 19,12C19,15.17 16.89,17.84 14,18.7V20.77C18,19.86 21,16.28 21,12C21,7.72 18,4.14 14,3.23M16.5,12C16.5,10.23 15.5,8.71 14,7.97V16C15.5,15.29 16.5,13.76 16.5,12M3,9V15H7L12,20V4L7,9H3Z",d3="M12,4L9.91,6.09L12,8.18M4.27,3L3,4.27L7.73,9H3V15H7L12,20V13.27L16.25,17.53C15.58,18.04 14.83,18.46 14,18.7V20.77C15.38,20.45 16.63,19.82 17.68,18.96L19.73,21L21,19.73L12,10.73M19,12C19,12.94 18.8,13.82 18.46,14.64L19.97,16.15C20.62,14.91 21,13.5 21,12C21,7.72 18,4.14 14,3.23V5.29C16.89,6.15 19,8.83 19,12M16.5,12C16.5,10.23 15.5,8.71 14,7.97V10.18L16.45,12.63C16.5,12.43 16.5,12.21 16.5,12Z"});var O2,k2,o5,n3,e2,p3,Z,m3,a5,A5=p(()=>{O2=globalThis,k2=O2.ShadowRoot&&(O2.ShadyCSS===void 0||O2.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,o5=Symbol(),n3=new WeakMap,e2=class{constructor(H,C,V){if(this._$cssResult$=!0,V!==o5)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=H,this.t=C}get styleSheet(){let H=this.o,C=this.t;if(k2&&H===void 0){let V=C!==void 0&&C.length===1;V&&(H=n3.get(C)),H===void 0&&((this.o=H=new CSSStyleSheet).replaceSync(this.cssText),V&&n3.set(C,H))}return H}toString(){return this.cssText}},p3=L=>new e2(typeof L=="string"?L:L+"",void 0,o5),Z=(L,...H)=>{let C=L.length===1?L[0]:H.reduce((V,M,e)=>V+(r=>{if(r._$cssResult$===!0)return r.cssText;if(typeof r=="number")return r;throw Error("Value passed to 'css' function must be a 'css' function result: "+r+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(M)+L[e+1],L[0]);return new e2(C,L,o5)},m3=(L,H)=>{if(k2)L.adoptedStyleSheets=H.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of H){let V=document.createElement("style"),M=O2.litNonce;M!==void 0&&V.setAttribute("nonce",M),V.textContent=C.cssText,L.appendChild(V)}},a5=k2?L=>L:L=>L instanceof CSSStyleSheet?(H=>{let C="";for(let V of H.cssRules)C+=V.cssText;return p3(C)})(L):L});var L7,M7,e7,r7,t7,i7,y2,l3,o7,a7,r2,t2,b2,v3,e1,i2=p(()=>{A5();A5();({is:L7,defineProperty:M7,getOwnPropertyDescriptor:e7,getOwnPropertyNames:r7,getOwnPropertySymbols:t7,getPrototypeOf:i7}=Object),y2=globalThis,l3=y2.trustedTypes,o7=l3?l3.emptyScript:"",a7=y2.reactiveElementPolyfillSupport,r2=(L,H)=>L,t2={toAttribute(L,H){switch(H){case Boolean:L=L?o7:null;break;case Object:case Array:L=L==null?L:JSON.stringify(L)}return L},fromAttribute(L,H){let C=L;switch(H){case Boolean:C=L!==null;break;case Number:C=L===null?null:Number(L);break;case Object:case Array:try{C=JSON.parse(L)}catch{C=null}}return C}},b2=(L,H)=>!L7(L,H),v3={attribute:!0,type:String,converter:t2,reflect:!1,useDefault:!1,hasChanged:b2};Symbol.metadata??=Symbol("metadata"),y2.litPropertyMetadata??=new WeakMap;e1=class extends HTMLElement{static addInitializer(H){this._$Ei(),(this.l??=[]).push(H)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(H,C=v3){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(H)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(H,C),!C.noAccessor){let V=Symbol(),M=this.getPropertyDescriptor(H,V,C);M!==void 0&&M7(this.prototype,H,M)}}static getPropertyDescriptor(H,C,V){let{get:M,set:e}=e7(this.prototype,H)??{get(){return this[C]},set(r){this[C]=r}};return{get:M,set(r){let t=M?.call(this);e?.call(this,r),this.requestUpdate(H,t,V)},configurable:!0,enumerable:!0}}static getPropertyOptions(H){return this.elementProperties.get(H)??v3}static _$Ei(){if(this.hasOwnProperty(r2("elementProperties")))return;let H=i7(this);H.finalize(),H.l!==void 0&&(this.l=[...H.l]),this.elementProperties=new Map(H.elementProperties)}static finalize(){if(this.hasOwnProperty(r2("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(r2("properties"))){let C=this.properties,V=[...r7(C),...t7(C)];for(let M of V)this.createProperty(M,C[M])}let H=this[Symbol.metadata];if(H!==null){let C=litPropertyMetadata.get(H);if(C!==void 0)for(let[V,M]of C)this.elementProperties.set(V,M)}this._$Eh=new Map;for(let[C,V]of this.elementProperties){let M=this._$Eu(C,V);M!==void 0&&this._$Eh.set(M,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(H){let C=[];if(Array.isArray(H)){let V=new Set(H.flat(1/0).reverse());for(let M of V)C.unshift(a5(M))}else H!==void 0&&C.push(a5(H));return C}static _$Eu(H,C){let V=C.attribute;return V===!1?void 0:typeof V=="string"?V:typeof H=="string"?H.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(H=>this.enableUpdating=H),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(H=>H(this))}addController(H){(this._$EO??=new Set).add(H),this.renderRoot!==void 0&&this.isConnected&&H.hostConnected?.()}removeController(H){this._$EO?.delete(H)}_$E_(){let H=new Map,C=this.constructor.elementProperties;for(let V of C.keys())this.hasOwnProperty(V)&&(H.set(V,this[V]),delete this[V]);H.size>0&&(this._$Ep=H)}createRenderRoot(){let H=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return m3(H,this.constructor.elementStyles),H}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(H=>H.hostConnected?.())}enableUpdating(H){}disconnectedCallback(){this._$EO?.forEach(H=>H.hostDisconnected?.())}attributeChangedCallback(H,C,V){this._$AK(H,V)}_$ET(H,C){let V=this.constructor.elementProperties.get(H),M=this.constructor._$Eu(H,V);if(M!==void 0&&V.reflect===!0){let e=(V.converter?.toAttribute!==void 0?V.converter:t2).toAttribute(C,V.type);this._$Em=H,e==null?this.removeAttribute(M):this.setAttribute(M,e),this._$Em=null}}_$AK(H,C){let V=this.constructor,M=V._$Eh.get(H);if(M!==void 0&&this._$Em!==M){let e=V.getPropertyOptions(M),r=typeof e.converter=="function"?{fromAttribute:e.converter}:e.converter?.fromAttribute!==void 0?e.converter:t2;this._$Em=M;let t=r.fromAttribute(C,e.type);this[M]=t??this._$Ej?.get(M)??t,this._$Em=null}}requestUpdate(H,C,V,M=!1,e){if(H!==void 0){let r=this.constructor;if(M===!1&&(e=this[H]),V??=r.getPropertyOptions(H),!((V.hasChanged??b2)(e,C)||V.useDefault&&V.reflect&&e===this._$Ej?.get(H)&&!this.hasAttribute(r._$Eu(H,V))))return;this.C(H,C,V)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(H,C,{useDefault:V,reflect:M,wrapped:e},r){V&&!(this._$Ej??=new Map).has(H)&&(this._$Ej.set(H,r??C??this[H]),e!==!0||r!==void 0)||(this._$AL.has(H)||(this.hasUpdated||V||(C=void 0),this._$AL.set(H,C)),M===!0&&this._$Em!==H&&(this._$Eq??=new Set).add(H))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let H=this.scheduleUpdate();return H!=null&&await H,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[M,e]of this._$Ep)this[M]=e;this._$Ep=void 0}let V=this.constructor.elementProperties;if(V.size>0)for(let[M,e]of V){let{wrapped:r}=e,t=this[M];r!==!0||this._$AL.has(M)||t===void 0||this.C(M,void 0,e,t)}}let H=!1,C=this._$AL;try{H=this.shouldUpdate(C),H?(this.willUpdate(C),this._$EO?.forEach(V=>V.hostUpdate?.()),this.update(C)):this._$EM()}catch(V){throw H=!1,this._$EM(),V}H&&this._$AE(C)}willUpdate(H){}_$AE(H){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(H)),this.updated(H)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(H){return!0}update(H){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(H){}firstUpdated(H){}};e1.elementStyles=[],e1.shadowRootOptions={mode:"open"},e1[r2("elementProperties")]=new Map,e1[r2("finalized")]=new Map,a7?.({ReactiveElement:e1}),(y2.reactiveElementVersions??=[]).push("2.1.2")});function O3(L,H){if(!l5(L)||!L.hasOwnProperty("raw"))throw Error("invalid template strings array");return s3!==void 0?s3.createHTML(H):H}function y1(L,H,C=L,V){if(H===w)return H;let M=V!==void 0?C._$Co?.[V]:C._$Cl,e=A2(H)?void 0:H._$litDirective$;return M?.constructor!==e&&(M?._$AO?.(!1),e===void 0?M=void 0:(M=new e(L),M._$AT(L,C,V)),V!==void 0?(C._$Co??=[])[V]=M:C._$Cl=M),M!==void 0&&(H=y1(L,M._$AS(L,H.values),M,V)),H}var n5,x3,w2,s3,p5,r1,m5,A7,k1,a2,A2,l5,f3,d5,o2,Z3,u3,g1,c3,S3,g3,v5,o,o4,a4,w,A,h3,O1,k3,d2,B2,$1,b1,T2,P2,R2,F2,y3,d7,b3,C1=p(()=>{n5=globalThis,x3=L=>L,w2=n5.trustedTypes,s3=w2?w2.createPolicy("lit-html",{createHTML:L=>L}):void 0,p5="$lit$",r1=`lit$${Math.random().toFixed(9).slice(2)}$`,m5="?"+r1,A7=`<${m5}>`,k1=document,a2=()=>k1.createComment(""),A2=L=>L===null||typeof L!="object"&&typeof L!="function",l5=Array.isArray,f3=L=>l5(L)||typeof L?.[Symbol.iterator]=="function",d5=`[ 	
\f\r]`,o2=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Z3=/-->/g,u3=/>/g,g1=RegExp(`>|${d5}(?:([^\\s"'>=/]+)(${d5}*=${d5}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),c3=/'/g,S3=/"/g,g3=/^(?:script|style|textarea|title)$/i,v5=L=>(H,...C)=>({_$litType$:L,strings:H,values:C}),o=v5(1),o4=v5(2),a4=v5(3),w=Symbol.for("lit-noChange"),A=Symbol.for("lit-nothing"),h3=new WeakMap,O1=k1.createTreeWalker(k1,129);k3=(L,H)=>{let C=L.length-1,V=[],M,e=H===2?"<svg>":H===3?"<math>":"",r=o2;for(let t=0;t<C;t++){let i=L[t],a,d,m=-1,x=0;for(;x<i.length&&(r.lastIndex=x,d=r.exec(i),d!==null);)x=r.lastIndex,r===o2?d[1]==="!--"?r=Z3:d[1]!==void 0?r=u3:d[2]!==void 0?(g3.test(d[2])&&(M=RegExp("</"+d[2],"g")),r=g1):d[3]!==void 0&&(r=g1):r===g1?d[0]===">"?(r=M??o2,m=-1):d[1]===void 0?m=-2:(m=r.lastIndex-d[2].length,a=d[1],r=d[3]===void 0?g1:d[3]==='"'?S3:c3):r===S3||r===c3?r=g1:r===Z3||r===u3?r=o2:(r=g1,M=void 0);let c=r===g1&&L[t+1].startsWith("/>")?" ":"";e+=r===o2?i+A7:m>=0?(V.push(a),i.slice(0,m)+p5+i.slice(m)+r1+c):i+r1+(m===-2?t:c)}return[O3(L,e+(L[C]||"<?>")+(H===2?"</svg>":H===3?"</math>":"")),V]},d2=class L{constructor({strings:H,_$litType$:C},V){let M;this.parts=[];let e=0,r=0,t=H.length-1,i=this.parts,[a,d]=k3(H,C);if(this.el=L.createElement(a,V),O1.currentNode=this.el.content,C===2||C===3){let m=this.el.content.firstChild;m.replaceWith(...m.childNodes)}for(;(M=O1.nextNode())!==null&&i.length<t;){if(M.nodeType===1){if(M.hasAttributes())for(let m of M.getAttributeNames())if(m.endsWith(p5)){let x=d[r++],c=M.getAttribute(m).split(r1),g=/([.?@])?(.*)/.exec(x);i.push({type:1,index:e,name:g[2],strings:c,ctor:g[1]==="."?T2:g[1]==="?"?P2:g[1]==="@"?R2:b1}),M.removeAttribute(m)}else m.startsWith(r1)&&(i.push({type:6,index:e}),M.removeAttribute(m));if(g3.test(M.tagName)){let m=M.textContent.split(r1),x=m.length-1;if(x>0){M.textContent=w2?w2.emptyScript:"";for(let c=0;c<x;c++)M.append(m[c],a2()),O1.nextNode(),i.push({type:2,index:++e});M.append(m[x],a2())}}}else if(M.nodeType===8)if(M.data===m5)i.push({type:2,index:e});else{let m=-1;for(;(m=M.data.indexOf(r1,m+1))!==-1;)i.push({type:7,index:e}),m+=r1.length-1}e++}}static createElement(H,C){let V=k1.createElement("template");return V.innerHTML=H,V}};B2=class{constructor(H,C){this._$AV=[],this._$AN=void 0,this._$AD=H,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(H){let{el:{content:C},parts:V}=this._$AD,M=(H?.creationScope??k1).importNode(C,!0);O1.currentNode=M;let e=O1.nextNode(),r=0,t=0,i=V[0];for(;i!==void 0;){if(r===i.index){let a;i.type===2?a=new $1(e,e.nextSibling,this,H):i.type===1?a=new i.ctor(e,i.name,i.strings,this,H):i.type===6&&(a=new F2(e,this,H)),this._$AV.push(a),i=V[++t]}r!==i?.index&&(e=O1.nextNode(),r++)}return O1.currentNode=k1,M}p(H){let C=0;for(let V of this._$AV)V!==void 0&&(V.strings!==void 0?(V._$AI(H,V,C),C+=V.strings.length-2):V._$AI(H[C])),C++}},$1=class L{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(H,C,V,M){this.type=2,this._$AH=A,this._$AN=void 0,this._$AA=H,this._$AB=C,this._$AM=V,this.options=M,this._$Cv=M?.isConnected??!0}get parentNode(){let H=this._$AA.parentNode,C=this._$AM;return C!==void 0&&H?.nodeType===11&&(H=C.parentNode),H}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(H,C=this){H=y1(this,H,C),A2(H)?H===A||H==null||H===""?(this._$AH!==A&&this._$AR(),this._$AH=A):H!==this._$AH&&H!==w&&this._(H):H._$litType$!==void 0?this.$(H):H.nodeType!==void 0?this.T(H):f3(H)?this.k(H):this._(H)}O(H){return this._$AA.parentNode.insertBefore(H,this._$AB)}T(H){this._$AH!==H&&(this._$AR(),this._$AH=this.O(H))}_(H){this._$AH!==A&&A2(this._$AH)?this._$AA.nextSibling.data=H:this.T(k1.createTextNode(H)),this._$AH=H}$(H){let{values:C,_$litType$:V}=H,M=typeof V=="number"?this._$AC(H):(V.el===void 0&&(V.el=d2.createElement(O3(V.h,V.h[0]),this.options)),V);if(this._$AH?._$AD===M)this._$AH.p(C);else{let e=new B2(M,this),r=e.u(this.options);e.p(C),this.T(r),this._$AH=e}}_$AC(H){let C=h3.get(H.strings);return C===void 0&&h3.set(H.strings,C=new d2(H)),C}k(H){l5(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,V,M=0;for(let e of H)M===C.length?C.push(V=new L(this.O(a2()),this.O(a2()),this,this.options)):V=C[M],V._$AI(e),M++;M<C.length&&(this._$AR(V&&V._$AB.nextSibling,M),C.length=M)}_$AR(H=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);H!==this._$AB;){let V=x3(H).nextSibling;x3(H).remove(),H=V}}setConnected(H){this._$AM===void 0&&(this._$Cv=H,this._$AP?.(H))}},b1=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(H,C,V,M,e){this.type=1,this._$AH=A,this._$AN=void 0,this.element=H,this.name=C,this._$AM=M,this.options=e,V.length>2||V[0]!==""||V[1]!==""?(this._$AH=Array(V.length-1).fill(new String),this.strings=V):this._$AH=A}_$AI(H,C=this,V,M){let e=this.strings,r=!1;if(e===void 0)H=y1(this,H,C,0),r=!A2(H)||H!==this._$AH&&H!==w,r&&(this._$AH=H);else{let t=H,i,a;for(H=e[0],i=0;i<e.length-1;i++)a=y1(this,t[V+i],C,i),a===w&&(a=this._$AH[i]),r||=!A2(a)||a!==this._$AH[i],a===A?H=A:H!==A&&(H+=(a??"")+e[i+1]),this._$AH[i]=a}r&&!M&&this.j(H)}j(H){H===A?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,H??"")}},T2=class extends b1{constructor(){super(...arguments),this.type=3}j(H){this.element[this.name]=H===A?void 0:H}},P2=class extends b1{constructor(){super(...arguments),this.type=4}j(H){this.element.toggleAttribute(this.name,!!H&&H!==A)}},R2=class extends b1{constructor(H,C,V,M,e){super(H,C,V,M,e),this.type=5}_$AI(H,C=this){if((H=y1(this,H,C,0)??A)===w)return;let V=this._$AH,M=H===A&&V!==A||H.capture!==V.capture||H.once!==V.once||H.passive!==V.passive,e=H!==A&&(V===A||M);M&&this.element.removeEventListener(this.name,this,V),e&&this.element.addEventListener(this.name,this,H),this._$AH=H}handleEvent(H){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,H):this._$AH.handleEvent(H)}},F2=class{constructor(H,C,V){this.element=H,this.type=6,this._$AN=void 0,this._$AM=C,this.options=V}get _$AU(){return this._$AM._$AU}_$AI(H){y1(this,H)}},y3={M:p5,P:r1,A:m5,C:1,L:k3,R:B2,D:f3,V:y1,I:$1,H:b1,N:P2,U:R2,B:T2,F:F2},d7=n5.litHtmlPolyfillSupport;d7?.(d2,$1),(n5.litHtmlVersions??=[]).push("3.3.3");b3=(L,H,C)=>{let V=C?.renderBefore??H,M=V._$litPart$;if(M===void 0){let e=C?.renderBefore??null;V._$litPart$=M=new $1(H.insertBefore(a2(),e),e,void 0,C??{})}return M._$AI(L),M}});var x5,I,n7,w3=p(()=>{i2();i2();C1();C1();x5=globalThis,I=class extends e1{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let H=super.createRenderRoot();return this.renderOptions.renderBefore??=H.firstChild,H}update(H){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(H),this._$Do=b3(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return w}};I._$litElement$=!0,I.finalized=!0,x5.litElementHydrateSupport?.({LitElement:I});n7=x5.litElementPolyfillSupport;n7?.({LitElement:I});(x5.litElementVersions??=[]).push("4.2.2")});var B3=p(()=>{});var k=p(()=>{i2();C1();w3();B3()});var S,T3=p(()=>{S=L=>(H,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(L,H)}):customElements.define(L,H)}});function v(L){return(H,C)=>typeof C=="object"?m7(L,H,C):((V,M,e)=>{let r=M.hasOwnProperty(e);return M.constructor.createProperty(e,V),r?Object.getOwnPropertyDescriptor(M,e):void 0})(L,H,C)}var p7,m7,s5=p(()=>{i2();p7={attribute:!0,type:String,converter:t2,reflect:!1,hasChanged:b2},m7=(L=p7,H,C)=>{let{kind:V,metadata:M}=C,e=globalThis.litPropertyMetadata.get(M);if(e===void 0&&globalThis.litPropertyMetadata.set(M,e=new Map),V==="setter"&&((L=Object.create(L)).wrapped=!0),e.set(C.name,L),V==="accessor"){let{name:r}=C;return{set(t){let i=H.get.call(this);H.set.call(this,t),this.requestUpdate(r,i,L,!0,t)},init(t){return t!==void 0&&this.C(r,void 0,L,t),t}}}if(V==="setter"){let{name:r}=C;return function(t){let i=this[r];H.call(this,t),this.requestUpdate(r,i,L,!0,t)}}throw Error("Unsupported decorator location: "+V)}});function u(L){return v({...L,state:!0,attribute:!1})}var P3=p(()=>{s5();});var R3=p(()=>{});var N1=p(()=>{});var F3=p(()=>{N1();});var _3=p(()=>{N1();});var E3=p(()=>{N1();});var D3=p(()=>{N1();});var $3=p(()=>{N1();});var P=p(()=>{T3();s5();P3();R3();F3();_3();E3();D3();$3()});var G,H1,U,W1=p(()=>{G={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},H1=L=>(...H)=>({_$litDirective$:L,values:H}),U=class{constructor(H){}get _$AU(){return this._$AM._$AU}_$AT(H,C,V){this._$Ct=H,this._$AM=C,this._$Ci=V}_$AS(H,C){return this.update(H,C)}update(H,C){return this.render(...C)}}});var l7,N3,I3,W3,I1,n1,v7,U1,U3,E2,D2=p(()=>{C1();({I:l7}=y3),N3=L=>L,I3=L=>L.strings===void 0,W3=()=>document.createComment(""),I1=(L,H,C)=>{let V=L._$AA.parentNode,M=H===void 0?L._$AB:H._$AA;if(C===void 0){let e=V.insertBefore(W3(),M),r=V.insertBefore(W3(),M);C=new l7(e,r,L,L.options)}else{let e=C._$AB.nextSibling,r=C._$AM,t=r!==L;if(t){let i;C._$AQ?.(L),C._$AM=L,C._$AP!==void 0&&(i=L._$AU)!==r._$AU&&C._$AP(i)}if(e!==M||t){let i=C._$AA;for(;i!==e;){let a=N3(i).nextSibling;N3(V).insertBefore(i,M),i=a}}}return C},n1=(L,H,C=L)=>(L._$AI(H,C),L),v7={},U1=(L,H=v7)=>L._$AH=H,U3=L=>L._$AH,E2=L=>{L._$AR(),L._$AA.remove()}});var z1,z3=p(()=>{C1();W1();D2();z1=H1(class extends U{constructor(){super(...arguments),this.key=A}render(L,H){return this.key=L,H}update(L,[H,C]){return H!==this.key&&(U1(L),this.key=H),C}})});var $2=p(()=>{z3()});var p1,t1,i1,N2,G1,Q1,m1=p(()=>{"use strict";p1="nec-display-card",t1="nec-wall-card",i1="nec-site-card",N2="nec-card-editor",G1="nec-display",Q1=["area","model","serial","firmware","address","hours","temperature","health","last_backup"]});async function Q(L,H,C,{responds:V=!1}={}){let[M,e]=H.split(".");return(await L.callWS({type:"call_service",domain:M,service:e,service_data:C,return_response:V})).response}function O(L,H,C={}){L.dispatchEvent(new CustomEvent(H,{detail:C,bubbles:!0,composed:!0}))}function W2(L,{stays:H=!1}={}){let C=document.querySelector("home-assistant");C&&O(C,"hass-notification",{message:L,dismissable:!0,duration:H?-1:6e3})}function I2(L,H){return L.length===H.length&&L.every((C,V)=>C===H[V])}var b,B=p(()=>{"use strict";b="nec_display"});function Q3({entities:L}){let H=G3.get(L);if(!H){G3.set(L,H={byDevice:new Map,players:[]});let{byDevice:C,players:V}=H;for(let M of Object.values(L))M.platform===b&&(C.set(M.device_id,[...C.get(M.device_id)??[],M]),M.entity_id.startsWith("media_player.")&&V.push(M.entity_id))}return H}function Z5(L,H){return Q3(L).byDevice.get(L.entities[H]?.device_id)??[]}function u5(L){return Q3(L).players}function c5({entities:L,devices:H,areas:C},V){let{area_id:M,device_id:e=""}=L[V]??{};return C[M??H[e]?.area_id??""]?.name}function w1(L,H){return Z5(L,H).map(C=>L.states[C.entity_id])}function n2(L,H){return L.entities[H]?.platform!==b||!H.startsWith("media_player.")?void 0:L.states[H]?.attributes.group_entities??Z5(L,H).some(V=>V.translation_key==="wall_problem")?"wall":"display"}function l1(L,H){return u5(L).filter(C=>n2(L,C)===H)}function K(L,H){let[C,V]=[L.states[H],L.entities[H]];if(!C||V?.platform!==b)return;let M=(e,...r)=>Z5(L,H).filter(t=>r.includes(t.translation_key??"")).filter(t=>t.entity_id.startsWith(`${e}.`)).flatMap(t=>L.states[t.entity_id]??[]);return{id:H,name:C.attributes.friendly_name??H,area:c5(L,H),device:L.devices[V.device_id??""],player:C,backlight:M("number","backlight")[0],remote:M("remote","remote")[0],signal:M("binary_sensor","signal")[0],problem:M("binary_sensor","problem","wall_problem")[0],hours:M("sensor","power_on_time")[0],calendar:M("calendar","schedule")[0],temperatures:M("sensor","temperature")}}function $(L){return L.player.state==="on"}function _(L){return L.player.state!=="unavailable"}function K1(L){let H=Number.parseFloat(L?.state??"");return Number.isFinite(H)?H:void 0}function T(L,H){return K(L,H)?.name??H}var G3,R=p(()=>{"use strict";B();G3=new WeakMap});var K3,j3=p(()=>{"use strict";K3={display_card:"NEC-Display",display_card_description:"Ein/Aus, Quelle, Lautstärke, Fernbedienung und alle Einstellungen eines Displays.",wall_card:"NEC-Videowand",wall_card_description:"Die Kacheln einer Videowand als Wärmebild, mit gemeinsamer Steuerung.",site_card:"NEC-Standort",site_card_description:"Eine Tabelle aller Displays, mit Sicherungen und CSV-Export.",dashboard_card:"NEC-Displays",dashboard_card_description:"Alle Displays und Videowände, immer aktuell.",display:"Display",wall:"Videowand",show_remote:"Fernbedienung anzeigen",show_settings:"Einstellungen anbieten",show_controls:"Steuerung anzeigen",columns:"Spalten",bad_option:"Die Option „{option}“ hat einen Wert, den diese Karte nicht verwenden kann.",choose_display:"Wähle im Editor dieser Karte ein Display.",not_a_display:"{entity} ist kein Display der Integration NEC Display.",not_a_wall:"{entity} ist keine Videowand der Integration NEC Display.",no_displays:"Noch keine Displays. Füge eines unter Einstellungen → Geräte & Dienste hinzu.",displays:"Displays",site:"Standort",schedules:"Zeitpläne",no_schedules:"Ein Display mit Zeitplänen erscheint hier einige Minuten, nachdem es zum ersten Mal an ist.",first_sensors:"Temperatur am ersten Sensor jedes Displays",apply:"Anwenden",back:"Zurück",cancel:"Abbrechen",close:"Schließen",on:"An",off:"Aus",reading:"Wird gelesen",waiting:"Warten auf das Display",unauthorized:"Dafür fehlt dir die Berechtigung.",disconnected:"Die Verbindung zu Home Assistant brach vor der Antwort ab.",starting:"Startet …",switching:"Schaltet um …",kept:"Für den nächsten Start vorgemerkt",kept_hint:"Deine Änderungen sind für den nächsten Start vorgemerkt.",signal:"Signal",no_signal:"Kein Signal",no_fault:"Kein Fehler",fault_code:"Fehler {code}",dead:"Antwortet nicht",hot:"Zu heiß",turn_on:"Einschalten",turn_off:"Ausschalten",source:"Quelle",volume:"Lautstärke",mute:"Stumm",backlight:"Hintergrundbeleuchtung",remote:"Fernbedienung",key_menu:"Menü",key_exit:"Verlassen",key_up:"Nach oben",key_down:"Nach unten",key_left:"Nach links",key_right:"Nach rechts",key_ok:"OK",key_input:"Nächster Eingang",key_info:"Info",settings:"Einstellungen",read_again:"Neu lesen",settings_while_off:"Das Display ist aus, daher lassen sich seine Einstellungen nicht lesen. Änderungen werden für den nächsten Start vorgemerkt.",no_settings_yet:"Die Einstellungen erscheinen, sobald das Display kurz eingeschaltet war.",guarded:"Für Administratoren",confirm_setting:"{setting} auf {value} ändern?",guarded_warning:"Das kann die Bedienung von {name} sperren, die Verbindung zu Home Assistant trennen oder dem Slot-Computer den Strom nehmen.",change:"Ändern",topic_picture:"Bild",topic_audio:"Ton",topic_second_picture:"Zweites Bild",topic_tile_matrix:"Kachelmatrix",topic_power:"Energie",topic_hdmi:"HDMI",topic_slot_computer:"Slot-Computer",topic_cooling:"Kühlung",topic_room:"Raum",topic_protection:"Schutz",topic_clock:"Uhr",topic_menu:"Menü",no_wall:"Es gibt noch keine Videowand.",new_wall:"Neue Videowand anordnen",lay_out:"Anordnung ändern",wall_created:"„{name}“ ist angeordnet.",not_laid_out:"Nach Monitor-ID geordnet",not_placed:"Nicht Teil des Bildes",place:"Zeile {row}, Spalte {column}",missing:"Fehlt",other_input:"Auf anderem Eingang",off_alone:"Aus, anders als die übrigen",on_alone:"An, anders als die übrigen",tile_count:"{count} Kacheln",size:"Größe",size_of:"{columns} breit, {rows} hoch",choose_size:"Wähle die Größe als Spalten × Zeilen. Danach geben die Displays nacheinander ein Zeichen.",tap_place:"Tippe auf den Platz des Displays, das ID {id} zeigt oder blinkt: {name}.",no_sign_while_off:"{name} kann erst ein Zeichen geben, wenn es an ist.",all_placed:"Alle Plätze sind belegt. Tippe auf eine Kachel, um sie zu versetzen.",show_again:"Noch einmal zeigen",skip:"Nicht in dieser Wand",fill:"Der Reihe nach füllen",compensation:"Rahmen ausgleichen",left_out:"Diese zeigen danach wieder ein ganzes Bild: {names}",name_taken:"Es gibt schon eine Videowand namens „{name}“.",delete_dead_wall:"Keine Kachel antwortet. Lösche die Videowand unter Einstellungen → Geräte & Dienste → NEC Display, um sie zu entfernen.",take_apart:"Auflösen",take_apart_warning:"Jedes Display zeigt wieder ein ganzes Bild. Eine Videowand mit eigenem Namen wird samt ihren Entitäten entfernt.",name:"Name",area:"Bereich",model:"Modell",serial:"Seriennummer",firmware:"Firmware",address:"Adresse",hours:"Stunden",temperature:"Höchste Temperatur",health:"Zustand",last_backup:"Letzte Sicherung",display_count:"1 Display|{count} Displays",trouble_count:"1 auffällig|{count} auffällig",ticked_count:"{count} ausgewählt",tick_hint:"Für Sicherungen auswählen",tick:"{name} auswählen",tick_all:"Alle auswählen",export:"CSV exportieren",back_up:"Sichern",back_up_hint:"Liest alle Einstellungen und speichert sie in Home Assistant. Eine gleichnamige Sicherung wird ersetzt.",back_up_field:"Name",compare:"Vergleichen",compare_hint:"Liest alle Einstellungen und listet die abweichenden auf. Nichts wird geändert.",compare_field:"Vergleichen mit",restore:"Wiederherstellen",restore_hint:"Sichert die aktuellen Einstellungen und überschreibt dann die, die von der Sicherung abweichen.",restore_field:"Sicherung",also_restore:"Außerdem wiederherstellen",also_restore_hint:"Diese können die Bedienung sperren oder die Verbindung trennen. Platz und Kalibrierung gehen immer an das Display zurück, von dem sie stammen.",own_backups:"Eigene Sicherungen",other_backups:"Sicherungen anderer Displays",one_for_all:"Eine Sicherung für alle",copy_warning:"Alle erhalten dieselben Einstellungen aus dieser einen Sicherung.",no_backups:"Es gibt noch keine Sicherung.",done_count:"{done} von {count} fertig",goes_on:"Das läuft weiter, wenn du den Dialog schließt.",saved:"Als „{name}“ gespeichert.",undo:"Zum Rückgängigmachen diese Kopie wiederherstellen:|Zum Rückgängigmachen diese Kopien in dieser Reihenfolge wiederherstellen:",no_differences:"Keine Unterschiede.",setting:"Einstellung",now:"Jetzt",result:"Ergebnis",restored:"Wiederhergestellt",restored_count:"1 Einstellung wurde wiederhergestellt.|{count} Einstellungen wurden wiederhergestellt.",failed_count:"{count} fehlgeschlagen.",not_taken:"Fehlgeschlagen: ist {found} statt {wanted}",not_included:"Nicht geändert: {kind}",skipped_other_model:"Nicht geändert: von einem anderen Modell",skipped_other_preset:"Nicht geändert: für eine andere Farbvoreinstellung",skipped_unsupported:"Nicht geändert: das Display bietet sie gerade nicht",schedule:"Zeitplan {number}",holiday:"Feiertag {number}",input_name:"Name von {input}"}});var U2,q3=p(()=>{"use strict";U2={display_card:"NEC display",display_card_description:"Power, source, volume, remote and all settings of one display.",wall_card:"NEC video wall",wall_card_description:"A wall's tiles as a heat map, with controls for all of them.",site_card:"NEC site",site_card_description:"A table of all displays, with backups and CSV export.",dashboard_card:"NEC displays",dashboard_card_description:"All your displays and video walls, kept up to date.",display:"Display",wall:"Video wall",show_remote:"Show the remote",show_settings:"Offer the settings",show_controls:"Show the controls",columns:"Columns",bad_option:"The option “{option}” has a value that this card cannot use.",choose_display:"Choose a display in this card's editor.",not_a_display:"{entity} is not a display of the NEC Display integration.",not_a_wall:"{entity} is not a video wall of the NEC Display integration.",no_displays:"No displays yet. Add one under Settings → Devices & services.",displays:"Displays",site:"Site",schedules:"Schedules",no_schedules:"A display that has schedules appears here a few minutes after it is first on.",first_sensors:"Temperature at each display's first sensor",apply:"Apply",back:"Back",cancel:"Cancel",close:"Close",on:"On",off:"Off",reading:"Reading",waiting:"Waiting for the display",unauthorized:"Your user is not allowed to do this.",disconnected:"The connection to Home Assistant was lost before it answered.",starting:"Starting…",switching:"Switching…",kept:"Kept for the next start",kept_hint:"Your changes are kept for the next start.",signal:"Signal",no_signal:"No signal",no_fault:"No fault",fault_code:"Fault {code}",dead:"Not answering",hot:"Too hot",turn_on:"Turn on",turn_off:"Turn off",source:"Source",volume:"Volume",mute:"Mute",backlight:"Backlight",remote:"Remote",key_menu:"Menu",key_exit:"Exit",key_up:"Up",key_down:"Down",key_left:"Left",key_right:"Right",key_ok:"OK",key_input:"Next input",key_info:"Info",settings:"Settings",read_again:"Read again",settings_while_off:"The display is off, so its settings cannot be read. Changes are kept for the next start.",no_settings_yet:"The settings appear once the display has been on for a moment.",guarded:"For administrators",confirm_setting:"Change {setting} to {value}?",guarded_warning:"This can lock people out of {name}, cut its link to Home Assistant, or cut the power of its slot computer.",change:"Change",topic_picture:"Picture",topic_audio:"Audio",topic_second_picture:"Second picture",topic_tile_matrix:"Tile matrix",topic_power:"Power",topic_hdmi:"HDMI",topic_slot_computer:"Slot computer",topic_cooling:"Cooling",topic_room:"Room",topic_protection:"Protection",topic_clock:"Clock",topic_menu:"Menu",no_wall:"There is no video wall yet.",new_wall:"Lay out a new wall",lay_out:"Change the layout",wall_created:"“{name}” is laid out.",not_laid_out:"In order of monitor ID",not_placed:"Not part of the picture",place:"Row {row}, column {column}",missing:"Missing",other_input:"On another input",off_alone:"Off, unlike the others",on_alone:"On, unlike the others",tile_count:"{count} tiles",size:"Size",size_of:"{columns} wide, {rows} high",choose_size:"Choose the size, as columns × rows. The displays then show a sign, one after another.",tap_place:"Tap the place of the display that shows ID {id} or blinks: {name}.",no_sign_while_off:"{name} cannot show a sign until it is on.",all_placed:"Every place is filled. Tap a tile to move it.",show_again:"Show again",skip:"Not in this wall",fill:"Fill in order",compensation:"Allow for the bezels",left_out:"These then show a whole picture again: {names}",name_taken:"There is already a wall called “{name}”.",delete_dead_wall:"No tile answers. To remove this wall, delete it under Settings → Devices & services → NEC Display.",take_apart:"Take apart",take_apart_warning:"Each display shows a whole picture again. A wall with a name of its own is removed, with its entities.",name:"Name",area:"Area",model:"Model",serial:"Serial number",firmware:"Firmware",address:"Address",hours:"Hours",temperature:"Highest temperature",health:"Health",last_backup:"Last backup",display_count:"1 display|{count} displays",trouble_count:"1 needs attention|{count} need attention",ticked_count:"{count} ticked",tick_hint:"Tick some to work with backups",tick:"Select {name}",tick_all:"Select all",export:"Export CSV",back_up:"Back up",back_up_hint:"Reads all settings and stores them in Home Assistant. It replaces a backup of the same name.",back_up_field:"Name",compare:"Compare",compare_hint:"Reads all settings and lists those that differ. Nothing is changed.",compare_field:"Compare with",restore:"Restore",restore_hint:"Saves the present settings, and then overwrites those that differ from the backup.",restore_field:"Backup",also_restore:"Also restore",also_restore_hint:"These can lock people out or cut the link. Place and calibration always return to the display that they came from.",own_backups:"Own backups",other_backups:"Other displays' backups",one_for_all:"One backup for all of them",copy_warning:"All ticked displays get the settings of this one backup.",no_backups:"There is no backup yet.",done_count:"{done} of {count} done",goes_on:"This goes on if you close the dialog.",saved:"Saved as “{name}”.",undo:"To undo it, restore this copy:|To undo it, restore these copies, in this order:",no_differences:"No differences.",setting:"Setting",now:"Now",result:"Result",restored:"Restored",restored_count:"1 setting was restored.|{count} settings were restored.",failed_count:"{count} failed.",not_taken:"Failed: is {found}, not {wanted}",not_included:"Left alone: {kind}",skipped_other_model:"Left alone: from another model",skipped_other_preset:"Left alone: for another color preset",skipped_unsupported:"Left alone: the display does not have it now",schedule:"Schedule {number}",holiday:"Holiday {number}",input_name:"Name of {input}"}});var J3,Y3=p(()=>{"use strict";J3={display_card:"NEC ディスプレイ",display_card_description:"1 台のディスプレイの電源、入力、音量、リモコンとすべての設定。",wall_card:"NEC ビデオウォール",wall_card_description:"ウォールの各タイルをヒートマップで表示し、まとめて操作します。",site_card:"NEC サイト",site_card_description:"全ディスプレイの一覧表。バックアップと CSV 出力ができます。",dashboard_card:"NEC ディスプレイ",dashboard_card_description:"すべてのディスプレイとビデオウォールを自動で並べます。",display:"ディスプレイ",wall:"ビデオウォール",show_remote:"リモコンを表示",show_settings:"設定ボタンを表示",show_controls:"操作部を表示",columns:"列",bad_option:"オプション「{option}」の値はこのカードでは使えません。",choose_display:"カードのエディターでディスプレイを選んでください。",not_a_display:"{entity} は NEC Display 統合のディスプレイではありません。",not_a_wall:"{entity} は NEC Display 統合のビデオウォールではありません。",no_displays:"ディスプレイがありません。設定 → デバイスとサービス から追加してください。",displays:"ディスプレイ",site:"サイト",schedules:"スケジュール",no_schedules:"スケジュール機能のあるディスプレイは、初めて電源が入ってから数分後にここに表示されます。",first_sensors:"各ディスプレイの第 1 センサーの温度",apply:"適用",back:"戻る",cancel:"キャンセル",close:"閉じる",on:"オン",off:"オフ",reading:"読み取り中",waiting:"ディスプレイの応答待ち",unauthorized:"この操作を行う権限がありません。",disconnected:"応答の前に Home Assistant との接続が切れました。",starting:"起動中…",switching:"切り替え中…",kept:"次回の起動時に適用",kept_hint:"変更は次回の起動時に適用されます。",signal:"信号あり",no_signal:"信号なし",no_fault:"異常なし",fault_code:"異常 {code}",dead:"応答なし",hot:"高温",turn_on:"電源オン",turn_off:"電源オフ",source:"入力",volume:"音量",mute:"消音",backlight:"バックライト",remote:"リモコン",key_menu:"メニュー",key_exit:"終了",key_up:"上",key_down:"下",key_left:"左",key_right:"右",key_ok:"OK",key_input:"入力切替",key_info:"情報",settings:"設定",read_again:"再読み取り",settings_while_off:"電源がオフのため設定を読み取れません。変更は次回の起動時に適用されます。",no_settings_yet:"電源を入れてしばらくすると設定が表示されます。",guarded:"管理者のみ",confirm_setting:"{setting} を {value} に変更しますか？",guarded_warning:"{name} が操作できなくなる、Home Assistant との接続が切れる、またはスロットコンピューターの電源が切れるおそれがあります。",change:"変更",topic_picture:"映像",topic_audio:"音声",topic_second_picture:"子画面",topic_tile_matrix:"タイルマトリクス",topic_power:"電源",topic_hdmi:"HDMI",topic_slot_computer:"スロットコンピューター",topic_cooling:"冷却",topic_room:"室内センサー",topic_protection:"保護",topic_clock:"時計",topic_menu:"メニュー",no_wall:"ビデオウォールはまだありません。",new_wall:"新しいウォールを配置",lay_out:"配置を変更",wall_created:"「{name}」を配置しました。",not_laid_out:"モニター ID 順",not_placed:"配置に含まれていないディスプレイ",place:"{row} 行 {column} 列",missing:"見つかりません",other_input:"入力が異なります",off_alone:"ほかと異なりオフ",on_alone:"ほかと異なりオン",tile_count:"{count} 面",size:"サイズ",size_of:"横 {columns}、縦 {rows}",choose_size:"サイズ（列 × 行）を選んでください。その後、ディスプレイが 1 台ずつ合図を表示します。",tap_place:"ID {id} を表示または点滅しているディスプレイ（{name}）の位置をタップしてください。",no_sign_while_off:"{name} は電源を入れるまで合図を表示できません。",all_placed:"すべて配置しました。移動するにはタイルをタップしてください。",show_again:"もう一度表示",skip:"このウォールにはない",fill:"順番に埋める",compensation:"ベゼル補正",left_out:"次のディスプレイは全体の映像表示に戻ります: {names}",name_taken:"「{name}」という名前のウォールはすでにあります。",delete_dead_wall:"応答するタイルがありません。このウォールは、設定 → デバイスとサービス → NEC Display で削除できます。",take_apart:"解除",take_apart_warning:"各ディスプレイは全体の映像表示に戻ります。名前付きのウォールはエンティティとともに削除されます。",name:"名前",area:"エリア",model:"モデル",serial:"シリアル番号",firmware:"ファームウェア",address:"アドレス",hours:"稼働時間",temperature:"最高温度",health:"状態",last_backup:"最終バックアップ",display_count:"{count} 台",trouble_count:"要確認 {count} 台",ticked_count:"{count} 台を選択中",tick_hint:"バックアップするには選択してください",tick:"{name} を選択",tick_all:"すべて選択",export:"CSV を出力",back_up:"バックアップ",back_up_hint:"すべての設定を読み取り、Home Assistant に保存します。同じ名前のバックアップは置き換えられます。",back_up_field:"名前",compare:"比較",compare_hint:"すべての設定を読み取り、異なるものを一覧にします。設定は変更されません。",compare_field:"比較対象",restore:"復元",restore_hint:"現在の設定を保存してから、バックアップと異なる設定を上書きします。",restore_field:"バックアップ",also_restore:"追加で復元する項目",also_restore_hint:"操作不能や接続断の原因になることがあります。配置とキャリブレーションは、元のディスプレイには常に復元されます。",own_backups:"ディスプレイ自身のバックアップ",other_backups:"ほかのディスプレイのバックアップ",one_for_all:"すべてに同じバックアップ",copy_warning:"選択したすべてのディスプレイに、このバックアップの同じ設定を書き込みます。",no_backups:"バックアップはまだありません。",done_count:"{count} 台中 {done} 台完了",goes_on:"ダイアログを閉じても処理は続きます。",saved:"「{name}」として保存しました。",undo:"元に戻すには、次のコピーを上から順に復元してください。",no_differences:"違いはありません。",setting:"設定",now:"現在",result:"結果",restored:"復元済み",restored_count:"{count} 件の設定を復元しました。",failed_count:"{count} 件は失敗しました。",not_taken:"失敗: {wanted} ではなく {found} です",not_included:"変更なし: {kind}",skipped_other_model:"変更なし: 別のモデルの値",skipped_other_preset:"変更なし: 別のカラープリセット用",skipped_unsupported:"変更なし: 現在は利用できません",schedule:"スケジュール {number}",holiday:"休日 {number}",input_name:"{input} の名前"}});function X3(L){return L in U2}function l(L,H,C={}){let[V="",M=V]=(x7[L.slice(0,2)]??U2)[H].split("|");return(C.count===1?V:M).replace(/\{(\w+)\}/g,(r,t)=>String(C[t]??""))}var x7,N=p(()=>{"use strict";j3();q3();Y3();x7={en:U2,de:K3,ja:J3}});function G2(L,H){let[C,V]=C0[H]??[0,1];return L*V+C}function v1(L){return L.temperatures.flatMap(C=>{let V=K1(C),[M,e]=C0[C.attributes.unit_of_measurement??""]??[0,1];return V===void 0?[]:{state:C,value:V,celsius:(V-M)/e}}).sort((C,V)=>V.celsius-C.celsius)[0]}function Z7(L,H){let{faults:C=[],codes:V=[]}=H?.state==="on"?H.attributes:{},M=`component.${b}.entity.binary_sensor.problem.state_attributes.faults.state`;return C.map((e,r)=>({kind:s7.includes(e)?"hot":"faulty",text:L.localize(`${M}.${e}`)||l(L.language,"fault_code",{code:V[r]??""})}))}function j1(L,H){let C=e=>({kind:e,text:l(L.language,e)});if(!_(H))return[C("dead")];let V=Z7(L,H.problem);return Math.round(10*(v1(H)?.celsius??0))>=10*p2&&!V.some(e=>e.kind==="hot")&&V.push(C("hot")),$(H)&&H.signal?.state==="off"&&V.push(C("no_signal")),V.sort((e,r)=>z2.indexOf(e.kind)-z2.indexOf(r.kind))}function V1(L,{player:H}){let{activity:C}=H.attributes;return C?l(L.language,C):L.formatEntityState(H)}var p2,s7,z2,C0,B1=p(()=>{"use strict";N();R();B();p2=60,s7=["overheated_dimmed","overheated_shutdown","temperature_threshold"],z2=["dead","faulty","hot","no_signal","differs"],C0={"°F":[32,1.8],K:[273.15,1]}});function S5(L,H){return H==="system"?void 0:u7[H]??L.locale.language}function T1(L,H){let C=L.locale.number_format;return H.toLocaleString(S5(L,C),{useGrouping:C!=="none"})}function q1(L,H,C){let V=!C||C==="%"&&L.language!=="de";return`${T1(L,H)}${V?"":" "}${C??""}`}function H0(L){return L.locale.time_zone==="server"?L.config.time_zone:void 0}function Q2(L,H){let{date_format:C,time_format:V}=L.locale,[M,e]=[new Date(H),H0(L)],r=M.toLocaleDateString(S5(L,C),{timeZone:e}),t=M.toLocaleTimeString(S5(L,V),{timeZone:e,timeStyle:"short",hourCycle:c7[V]});return`${r} ${t}`}function x1(L,H){return H.toLocaleString("sv",{timeZone:H0(L)}).slice(0,16)}async function K2(L,H){let C=H??{},{code:V,message:M,translation_domain:e,translation_key:r}=C;if(V==="unauthorized"||M==="Unauthorized")return l(L.language,"unauthorized");if(!M)return l(L.language,"disconnected");if(!e||!r)return M;let t=await L.loadBackendTranslation("exceptions",e),i=`component.${e}.exceptions.${r}.message`;return t(i,C.translation_placeholders)||M}function L1(L,H){return L.localize(`component.${b}.${H}`)}var u7,c7,j=p(()=>{"use strict";N();B();u7={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",DMY:"en-GB",MDY:"en-US",YMD:"sv"},c7={12:"h12",24:"h23"}});function s(L,H){return o`<svg
class="icon"
viewBox="0 0 24 24"
role=${H?"img":"presentation"}
aria-label=${H??A}
>
<path d=${L}></path>
</svg>`}function o1(L,H,C){return o`<button class="round" title=${H} aria-label=${H} @click=${C}>
${s(L)}
</button>`}function h(L){return o`<span
class="spinner"
role=${L?"img":"presentation"}
aria-label=${L??A}
></span>`}function m2(L){return o`<span class="kept" title=${L}>${s(Q5,L)}</span>`}var s1,F=p(()=>{"use strict";E();k();s1={dead:C3,faulty:_5,hot:Y5,no_signal:a3,differs:L3}});var y,q=p(()=>{"use strict";E();k();P();j();N();F();y=class extends I{constructor(){super(...arguments);this.asked=new Map}shouldUpdate(C){return C.has("hass")||this.hasUpdated}t(C,V){return l(this.hass.language,C,V)}get isAdmin(){return this.hass.user?.is_admin??!1}isWaiting(C){return this.asked.has(C)}shown(C,V){return this.isWaiting(C)?this.asked.get(C)?.value:V}async ask(C,V,M){let e={value:V};this.asked.set(C,e),this.error=void 0,this.requestUpdate();try{await M()}catch(r){[this.error,this.failed]=[await K2(this.hass,r),C]}finally{this.asked.get(C)===e&&this.asked.delete(C),this.requestUpdate()}}renderError(C){return this.error?o`<div class="notice bad" role="alert">
${s(c2)}<span
>${C?`${C}: `:""}${this.error}</span
>
${o1(h2,this.t("close"),()=>this.error=void 0)}
</div>`:A}};n([v({attribute:!1})],y.prototype,"hass",2),n([u()],y.prototype,"error",2)});var S7,a1,j2=p(()=>{"use strict";k();P();m1();B();N();q();F();S7=["entity","selector"],a1=class extends y{constructor(){super(...arguments);this.config={type:""};this.drawn=[];this.isDirty=!0}static getConfigElement(){return document.createElement(N2)}setConfig(C){let{entity:V,name:M,columns:e}=C,r={entity:!V||typeof V=="string"&&V.startsWith("media_player."),name:typeof M!="object"||M===null,columns:!e||Array.isArray(e)},[t]=Object.entries(r).find(([,i])=>!i)??[];if(t)throw new Error(l(document.documentElement.lang,"bad_option",{option:t}));this.config={...C,name:C.name?.toString()}}getCardSize(){return 7}getGridOptions(){return{columns:12,min_columns:9}}requestUpdate(...C){this.isDirty||=C[0]!=="hass",super.requestUpdate(...C)}shouldUpdate(C){if(!super.shouldUpdate(C))return!1;let{entities:V,devices:M,areas:e,locale:r,localize:t,themes:i,config:a}=this.hass,d=[r,t,i,a,this.hass.formatEntityState],m=[V,M,e,...d,...this.watched()],x=this.isDirty||!I2(m,this.drawn);return[this.drawn,this.isDirty]=[m,!1],x}willUpdate(){if(this.style.colorScheme=this.hass.themes.darkMode?"dark":"light",this.language!==this.hass.language){this.language=this.hass.language;for(let C of S7)this.hass.loadBackendTranslation(C,b).catch(()=>{})}}renderEmpty(C,V,M){return o`<ha-card>
<div class="empty">${s(C)}<span>${V}</span>${M}</div>
</ha-card>`}};n([u()],a1.prototype,"config",2)});var J,V0=p(()=>{C1();W1();D2();J=H1(class extends U{constructor(L){if(super(L),L.type!==G.PROPERTY&&L.type!==G.ATTRIBUTE&&L.type!==G.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!I3(L))throw Error("`live` bindings can only contain a single expression")}render(L){return L}update(L,[H]){if(H===w||H===A)return H;let C=L.element,V=L.name;if(L.type===G.PROPERTY){if(H===C[V])return w}else if(L.type===G.BOOLEAN_ATTRIBUTE){if(!!H===C.hasAttribute(V))return w}else if(L.type===G.ATTRIBUTE&&C.getAttribute(V)===H+"")return w;return U1(L),H}})});var l2=p(()=>{V0()});function h7(L){let H=L.target,C=L.ctrlKey||L.metaKey||L.altKey;!/^(Arrow.+|Page.+|Home|End|\S)$/.test(L.key)||C||!("showPicker"in H)||(L.preventDefault(),H.showPicker())}function J1(L){let{label:H,options:C,value:V,placeholder:M="—",disabled:e,choose:r}=L,t=C.some(([i])=>i===V);return o`<select
aria-label=${H}
?disabled=${e}
@keydown=${h7}
@change=${i=>r(i.target.value)}
>
${t?A:o`<option disabled hidden value="" .selected=${J(!0)}>
${M}
</option>`}
${C.map(([i,a])=>o`<option value=${i} .selected=${J(i===V)}>${a}</option>`)}
</select>`}var q2=p(()=>{"use strict";k();l2()});var f,J2,D=p(()=>{"use strict";k();f=Z`
:host {
display: block;
--accent: var(--primary-color, #009ac7);
--text: var(--primary-text-color, #212121);
--faint: var(--secondary-text-color, #5e5e5e);
--paper: var(--card-background-color, #fff);
--line: var(--divider-color, #0002);
--well: color-mix(in srgb, var(--text) 6%, transparent);
--tint: color-mix(in srgb, var(--accent) 16%, transparent);
/* Mixed with the text's colour, so that they are legible on any theme. */
--link: color-mix(in srgb, var(--accent) 65%, var(--text));
--bad: color-mix(in srgb, var(--error-color, #db4437) 75%, var(--text));
--warn: color-mix(in srgb, var(--warning-color, #ffa600) 55%, var(--text));
--good: color-mix(in srgb, var(--success-color, #43a047) 70%, var(--text));
}
* {
box-sizing: border-box;
}
[hidden] {
display: none !important;
}
:focus-visible {
outline: 2px solid var(--link);
outline-offset: 2px;
}
ha-card,
.stack {
display: flex;
flex-direction: column;
gap: 12px;
}
ha-card {
height: 100%;
padding: 12px 16px 16px;
container-type: inline-size;
}
h2,
p {
margin: 0;
overflow-wrap: anywhere;
}
h2 {
font-size: 16px;
font-weight: 500;
line-height: 22px;
}
header,
.row {
display: flex;
align-items: center;
gap: 8px;
}
.wrap {
flex-wrap: wrap;
}
.grow {
flex: 1;
min-width: 0;
}
.end {
justify-content: flex-end;
}
.faint {
color: var(--faint);
font-size: 13px;
}
.clip {
overflow: hidden;
text-overflow: ellipsis;
white-space: nowrap;
}
.unseen {
position: absolute;
width: 1px;
height: 1px;
overflow: hidden;
clip-path: inset(50%);
}
.icon {
flex: none;
width: var(--icon, 20px);
height: var(--icon, 20px);
fill: currentColor;
vertical-align: middle;
}
button,
input,
select {
color: inherit;
font: inherit;
}
button {
padding: 0;
border: 0;
background: none;
cursor: pointer;
touch-action: manipulation;
}
:disabled {
opacity: 0.45;
cursor: default;
}
.round,
.pill {
display: inline-flex;
flex: none;
align-items: center;
justify-content: center;
gap: 6px;
min-width: 40px;
min-height: 40px;
border-radius: 20px;
transition: background-color 0.15s;
}
.pill {
max-width: 100%;
padding: 0 14px;
background: var(--tint);
color: var(--link);
font-weight: 500;
}
.pill.quiet {
background: none;
}
.pill.main {
background: var(--link);
color: var(--paper);
}
.round[aria-pressed="true"] {
background: var(--tint);
color: var(--link);
}
@media (hover: hover) {
:is(.round, .pill):enabled:hover {
box-shadow: inset 0 0 0 40px var(--well);
}
}
select,
input[type="text"] {
min-width: 0;
height: 40px;
padding: 0 10px;
border: 0;
border-radius: 12px;
background: var(--well);
text-overflow: ellipsis;
}
select {
padding-right: 32px;
background:
linear-gradient(45deg, transparent 50%, var(--faint) 0) right 19px center / 5px
5px no-repeat,
linear-gradient(-45deg, transparent 50%, var(--faint) 0) right 14px center / 5px
5px no-repeat,
var(--well);
appearance: none;
cursor: pointer;
}
option,
optgroup {
background: var(--paper);
}
input[type="checkbox"] {
flex: none;
width: 18px;
height: 18px;
margin: 3px;
accent-color: var(--link);
}
label.field {
display: grid;
gap: 4px;
}
.notice {
display: flex;
align-items: center;
gap: 8px;
min-height: 40px;
padding: 0 0 0 12px;
border-radius: 12px;
background: color-mix(in srgb, currentColor 10%, transparent);
color: var(--link);
}
.notice > span {
flex: 1;
padding: 8px 12px 8px 0;
color: var(--text);
overflow-wrap: anywhere;
}
.bad,
.dead,
.faulty,
.hot {
color: var(--bad);
}
.kept,
.no_signal,
.differs {
color: var(--warn);
}
.good {
color: var(--good);
}
.empty {
display: grid;
justify-items: center;
gap: 12px;
padding: 20px 0 12px;
color: var(--faint);
text-align: center;
}
.empty > .icon {
--icon: 56px;
color: var(--accent);
}
.spinner {
display: inline-block;
flex: none;
width: 16px;
height: 16px;
border: 2px solid;
border-right-color: transparent;
border-radius: 50%;
animation: spin 0.9s linear infinite;
}
@keyframes spin {
to {
rotate: 1turn;
}
}
@media (prefers-reduced-motion) {
.spinner {
animation-duration: 4s;
}
}
`,J2=Z`
table {
width: 100%;
border-spacing: 0;
}
th,
td {
padding: 8px;
border-bottom: 1px solid var(--line);
font-weight: inherit;
text-align: start;
}
thead th {
color: var(--faint);
font-size: 13px;
font-weight: 500;
}
tbody tr:last-child > * {
border-bottom: 0;
}
progress {
width: 80px;
accent-color: var(--accent);
vertical-align: middle;
}
`});var L0,Y,h5=p(()=>{"use strict";k();P();l2();B();D();L0=6,Y=class extends I{constructor(){super(...arguments);this.label="";this.bounds=[0,100,1];this.format=String;this.disabled=!1;this.grab=C=>{this.disabled||C.button||(C.currentTarget.setPointerCapture(C.pointerId),this.dragged=this.valueAt(C))};this.drag=C=>{this.dragged!==void 0&&(this.dragged=this.valueAt(C))};this.drop=()=>{this.dragged!==void 0&&(this.dragged!==this.value&&O(this,"slid",this.dragged),this.dragged=void 0,this.renderRoot.querySelector("input")?.focus({preventScroll:!0}))}}valueAt({clientX:C}){let[V,M,e]=this.bounds,{left:r,right:t,width:i}=this.getBoundingClientRect(),d=(getComputedStyle(this).direction==="rtl"?t-C:C-r)-L0,m=Math.max(0,Math.min(1,d/(i-2*L0)));return V+e*Math.round(m*Math.floor((M-V)/e))}render(){let[C,V,M]=this.bounds,e=this.dragged??this.value,r=e===void 0?0:(e-C)/(V-C||1);return o`
<div
class="fill"
style="width:${100*r}%"
?hidden=${e===void 0}
></div>
<input
type="range"
aria-label=${this.label}
aria-valuetext=${this.format(e)}
min=${C}
max=${V}
step=${M}
.value=${J(String(e??C))}
?disabled=${this.disabled}
@change=${t=>O(this,"slid",t.target.valueAsNumber)}
/>
<div
class="row"
aria-disabled=${this.disabled?"true":"false"}
@pointerdown=${this.grab}
@pointermove=${this.drag}
@pointerup=${this.drop}
@pointercancel=${()=>this.dragged=void 0}
>
<span class="grow clip" aria-hidden="true">${this.label}</span>
<slot></slot>
<b aria-hidden="true">${this.format(e)}</b>
</div>
`}};Y.styles=[f,Z`
:host {
position: relative;
flex: 1;
min-width: 0;
height: 40px;
overflow: hidden;
border-radius: 12px;
background: var(--well);
}
:host([disabled]) {
opacity: 0.45;
}
.fill,
input,
.row {
position: absolute;
inset: 0;
}
.fill {
min-width: 6px;
background: color-mix(in srgb, var(--fill, var(--accent)) 30%, transparent);
}
input {
width: 100%;
height: 100%;
margin: 0;
border-radius: 12px;
background: none;
appearance: none;
}
input:focus-visible {
outline-offset: -2px;
}
input::-webkit-slider-thumb {
opacity: 0;
}
input::-moz-range-thumb {
opacity: 0;
}
.row {
padding: 0 12px;
cursor: pointer;
touch-action: pan-y;
-webkit-user-select: none;
user-select: none;
}
:host([disabled]) .row {
cursor: default;
}
b {
font-weight: 500;
font-variant-numeric: tabular-nums;
}
`],n([v()],Y.prototype,"label",2),n([v({attribute:!1})],Y.prototype,"value",2),n([v({attribute:!1})],Y.prototype,"bounds",2),n([v({attribute:!1})],Y.prototype,"format",2),n([v({type:Boolean})],Y.prototype,"disabled",2),n([u()],Y.prototype,"dragged",2),Y=n([S("nec-slider")],Y)});var f7,Y1,f5=p(()=>{"use strict";E();k();P();R();j();B();q();F();q2();h5();D();f7={volume:4,mute:8,source:2048},Y1=class extends y{constructor(){super(...arguments);this.percent=C=>C===void 0?"—":q1(this.hass,C,"%")}has(C){return!!((this.display.player.attributes.supported_features??0)&f7[C])}call(C,V,M,e={}){let r={entity_id:this.display.id};this.ask(C,V,()=>Q(this.hass,M,{...r,...e}))}mark(C,V,M){return this.isWaiting(C)?h(this.t("waiting")):(M??=!$(this.display)&&V!==void 0,M?m2(this.t("kept")):A)}render(){let{player:C,backlight:V}=this.display,M=C.attributes.pending??V?.attributes.pending;return o`<div class="stack">
<div class="controls">
<div class="row">${this.renderPower()}${this.renderSource()}</div>
${this.renderVolume()} ${V?this.renderBacklight(V):A}
</div>
${M?o`<div class="row faint" role="status">
${m2(this.t("kept"))}${this.t("kept_hint")}
</div>`:A}
${this.renderError()}
</div>`}renderPower(){let C=this.shown("power",$(this.display)),V=C?"turn_off":"turn_on";return o`<button
class="pill lead power ${C?"main":""}"
title=${this.t(V)}
aria-label=${this.t(V)}
?disabled=${!_(this.display)}
@click=${()=>this.call("power",!C,`media_player.${V}`)}
>
${this.isWaiting("power")?h():s(r3)}
${this.has("source")?A:this.t(V)}
</button>`}renderSource(){if(!this.has("source"))return A;let{source:C,source_list:V=[]}=this.display.player.attributes,M=new Set(C?[...V,C]:V);return o`<div class="source grow">
${s(f2)}
${J1({label:this.t("source"),options:[...M].map(e=>[e,e]),value:this.shown("source",C),placeholder:this.t("source"),disabled:!_(this.display),choose:e=>this.call("source",e,"media_player.select_source",{source:e})})}
<span class="mark">${this.mark("source",C)}</span>
</div>`}renderVolume(){if(!this.has("volume"))return A;let C=this.display.player.attributes.volume_level;return o`<div class="row">
${this.has("mute")?this.renderMute():o`<span class="lead">${s(i5)}</span>`}
<nec-slider
.label=${this.t("volume")}
.value=${this.shown("volume",C==null?void 0:Math.round(100*C))}
.format=${this.percent}
?disabled=${!_(this.display)}
@slid=${({detail:V})=>this.call("volume",V,"media_player.volume_set",{volume_level:V/100})}
>
${this.mark("volume",C)}
</nec-slider>
</div>`}renderMute(){let C=this.shown("mute",this.display.player.attributes.is_volume_muted);return o`<button
class="round lead"
title=${this.t("mute")}
aria-label=${this.t("mute")}
aria-pressed=${C?"true":"false"}
?disabled=${!_(this.display)}
@click=${()=>this.call("mute",!C,"media_player.volume_mute",{is_volume_muted:!C})}
>
${this.isWaiting("mute")?h():s(C?d3:i5)}
</button>`}renderBacklight(C){let{min:V=0,max:M=100,step:e=1,pending:r=!1}=C.attributes;return o`<div class="row">
<span class="lead">${s(W5)}</span>
<nec-slider
class="backlight"
.label=${this.t("backlight")}
.value=${this.shown("backlight",K1(C))}
.bounds=${[V,M,e]}
.format=${this.percent}
?disabled=${C.state==="unavailable"}
@slid=${({detail:t})=>this.call("backlight",t,"number.set_value",{entity_id:C.entity_id,value:t})}
>
${this.mark("backlight",void 0,r)}
</nec-slider>
</div>`}};Y1.styles=[f,Z`
.stack {
gap: 8px;
}
.controls {
display: grid;
gap: 8px;
}
@container (min-width: 680px) {
.controls {
grid-auto-columns: 1fr;
grid-auto-flow: column;
gap: 12px;
}
}
.controls > * {
min-width: 0;
}
.lead {
min-width: 48px;
border-radius: 12px;
text-align: center;
}
.power:only-child {
flex: 1;
}
.round {
background: var(--well);
}
.source {
position: relative;
}
.source select {
width: 100%;
padding-left: 36px;
}
.source > .icon,
.mark {
position: absolute;
top: 10px;
display: flex;
align-items: center;
height: 20px;
pointer-events: none;
}
.source > .icon {
left: 12px;
}
.mark {
right: 32px;
}
.backlight {
--fill: var(--amber-color, #ffc107);
}
`],n([v({attribute:!1})],Y1.prototype,"display",2),Y1=n([S("nec-controls")],Y1)});var M0,X1,e0=p(()=>{"use strict";E();k();P();B();q();F();D();M0={menu:V3,exit:D5,up:z5,left:I5,ok:"",right:U5,down:S2,input:f2,info:X5},X1=class extends y{press(H){let C={entity_id:this.remote.entity_id,command:H};return this.ask(H,!0,()=>Q(this.hass,"remote.send_command",C))}renderKeys(...H){return H.map(C=>{let V=this.t(`key_${C}`),M=M0[C]?s(M0[C]):V;return o`<button
class="round ${C}"
title=${V}
aria-label=${V}
?disabled=${this.remote.state!=="on"}
@click=${()=>this.press(C)}
>
${this.isWaiting(C)?h():M}
</button>`})}render(){return o`<div class="stack">
<div class="keys" role="group" aria-label=${this.t("remote")}>
<div class="side">${this.renderKeys("menu","exit")}</div>
<div class="pad">${this.renderKeys("up","left","ok","right","down")}</div>
<div class="side">${this.renderKeys("input","info")}</div>
</div>
${this.renderError()}
</div>`}};X1.styles=[f,Z`
.keys {
--icon: 24px;
display: flex;
justify-content: space-evenly;
padding-top: 4px;
}
.round {
width: 48px;
height: 48px;
border-radius: 50%;
}
.side {
display: grid;
align-content: space-around;
}
.side .round {
background: var(--well);
}
.pad {
display: grid;
grid-template-areas: ". up ." "left ok right" ". down .";
border-radius: 50%;
background: var(--well);
}
.up {
grid-area: up;
}
.left {
grid-area: left;
}
.right {
grid-area: right;
}
.down {
grid-area: down;
}
.ok {
grid-area: ok;
background: var(--paper);
box-shadow: 0 1px 4px #0003;
font-weight: 500;
}
`],n([v({attribute:!1})],X1.prototype,"remote",2),X1=n([S("nec-remote")],X1)});var r0,v2,t0=p(()=>{C1();W1();D2();r0=(L,H,C)=>{let V=new Map;for(let M=H;M<=C;M++)V.set(L[M],M);return V},v2=H1(class extends U{constructor(L){if(super(L),L.type!==G.CHILD)throw Error("repeat() can only be used in text expressions")}dt(L,H,C){let V;C===void 0?C=H:H!==void 0&&(V=H);let M=[],e=[],r=0;for(let t of L)M[r]=V?V(t,r):r,e[r]=C(t,r),r++;return{values:e,keys:M}}render(L,H,C){return this.dt(L,H,C).values}update(L,[H,C,V]){let M=U3(L),{values:e,keys:r}=this.dt(H,C,V);if(!Array.isArray(M))return this.ut=r,e;let t=this.ut??=[],i=[],a,d,m=0,x=M.length-1,c=0,g=e.length-1;for(;m<=x&&c<=g;)if(M[m]===null)m++;else if(M[x]===null)x--;else if(t[m]===r[c])i[c]=n1(M[m],e[c]),m++,c++;else if(t[x]===r[g])i[g]=n1(M[x],e[g]),x--,g--;else if(t[m]===r[g])i[g]=n1(M[m],e[g]),I1(L,i[g+1],M[m]),m++,g--;else if(t[x]===r[c])i[c]=n1(M[x],e[c]),I1(L,M[m],M[x]),x--,c++;else if(a===void 0&&(a=r0(r,c,g),d=r0(t,m,x)),a.has(t[m]))if(a.has(t[x])){let W=d.get(r[c]),_1=W!==void 0?M[W]:null;if(_1===null){let E1=I1(L,M[m]);n1(E1,e[c]),i[c]=E1}else i[c]=n1(_1,e[c]),I1(L,M[m],_1),M[W]=null;c++}else E2(M[x]),x--;else E2(M[m]),m++;for(;c<=g;){let W=I1(L,i[g+1]);n1(W,e[c]),i[c++]=W}for(;m<=x;){let W=M[m++];W!==null&&E2(W)}return this.ut=r,U1(L,i),w}})});var g5=p(()=>{t0()});function O5(L){let H=L.replaceAll("_"," ").replace(O7,C=>C.toUpperCase());return H.charAt(0).toUpperCase()+H.slice(1)}function i0(L,H){return L1(L,`entity.select.pip_input.state.${H}`)||O5(H)}function P1(L,H){let[,C,V=""]=/^(schedule|holiday)_(\d+)$/.exec(H)??[];return C==="schedule"||C==="holiday"?l(L.language,C,{number:V}):H.startsWith("name_of_")?l(L.language,"input_name",{input:i0(L,H.slice(8))}):H==="volume"?l(L.language,H):g7.map(e=>L1(L,`entity.${e}.${H}.name`)).find(Boolean)??O5(H)}function X(L,H,C){if(typeof C=="boolean")return l(L.language,C?"on":"off");if(typeof C=="number")return T1(L,C);if(typeof C=="string"){if(H==="input")return i0(L,C);let V=H==="weekend"||H==="days"?"weekday":H;return L1(L,`entity.select.${H}.state.${C}`)||L1(L,`selector.${V}.options.${C}`)||C}return Array.isArray(C)?C.map(V=>X(L,H,V)).join(", "):C?Object.entries(C).filter(([V])=>V!=="slot").map(([V,M])=>`${L1(L,`services.set_schedule.fields.${V}.name`)||O5(V)}: ${X(L,V,M)}`).join(" · "):"—"}var g7,O7,Y2=p(()=>{"use strict";N();j();g7=["number","select","switch","text"],O7=/\b(hdmi|dvi|vga|usb|lan|hdr|hdcp|edid|cec|nfc|dp|pc|id|h|v)\b/g});function k5(L,{command:H,...C},V,M){let e=0,r,t,i=()=>{let a=++e;r=void 0,clearTimeout(t),L.subscribeMessage(d=>{a===e&&V(d)},{type:`${b}/${H}`,...C},{resubscribe:!1}).then(async d=>{a===e?r=d:await d()}).catch(d=>{a===e&&(d.code==="unauthorized"?M?.(d):t=setTimeout(i,k7))})};return L.addEventListener("ready",i),i(),()=>{e++,clearTimeout(t),L.removeEventListener("ready",i),r?.().catch(()=>{})}}var k7,Z1,x2=p(()=>{"use strict";B();k7=2e3;Z1=class{constructor(H,C){this.host=H;this.request=C;this.isRefused=!1;H.addController(this)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{hass:H,isConnected:C}=this.host,V=H&&C?this.request():void 0;JSON.stringify(V)!==this.wanted&&(this.renew(),this.wanted=JSON.stringify(V),!(!H||!V)&&(this.stop=k5(H.connection,V,M=>{this.value={...this.value,...M},this.host.requestUpdate()},()=>{this.isRefused=!0,this.host.requestUpdate()})))}hostDisconnected(){this.renew()}renew(){this.stop?.(),this.stop=this.wanted=void 0}}});function o0(L=document){let H=L.activeElement?.shadowRoot;return(H&&o0(H))??L.activeElement}var C2,s2=p(()=>{"use strict";E();k();P();N();F();D();C2=class extends I{constructor(){super(...arguments);this.heading="";this.opener=null;this.dismiss=()=>{this.dispatchEvent(new Event("dismiss"))}}connectedCallback(){super.connectedCallback(),this.opener=o0(),this.updateComplete.then(()=>{let C=this.renderRoot.querySelector("dialog");this.isConnected&&!C?.open&&C?.showModal()})}disconnectedCallback(){super.disconnectedCallback(),this.renderRoot.querySelector("dialog")?.close(),this.opener instanceof HTMLElement&&this.opener.focus()}render(){return o`<dialog aria-label=${this.heading} @close=${this.dismiss}>
<header>
<h2 class="grow">${this.heading}</h2>
${o1(h2,l(document.documentElement.lang,"close"),this.dismiss)}
</header>
<div class="stack"><slot></slot></div>
</dialog>`}};C2.styles=[f,Z`
:host {
display: contents;
}
dialog {
width: var(--width, 440px);
max-width: calc(100vw - 16px);
padding: 12px 20px 20px;
border: 0;
border-radius: 24px;
background: var(--paper);
color: var(--text);
box-shadow: 0 8px 40px #0006;
}
dialog::backdrop {
background: #0008;
}
header {
margin: 0 -8px 8px 0;
}
h2 {
font-size: 18px;
}
`],n([v()],C2.prototype,"heading",2),C2=n([S("nec-dialog")],C2)});function y5(L,H){return o`<label class="row setting">
<span class="grow">${L.label}</span>${L.marks}${H}
</label>`}function a0(L,H){return y5(L,J1({label:L.label,options:H.map(C=>[String(C),X(L.hass,L.key,C)]),value:L.value?.toString(),disabled:L.disabled,choose:C=>L.change(H.find(V=>String(V)===C)??C)}))}function A0(L,H,C){let V=t=>l(L.language,t),M=C.isWaiting||H.reading,e=H.reading&&C.value===null,r=H.guarded&&!L.user?.is_admin;return y7[H.control]({...H,...C,hass:L,label:P1(L,H.key),disabled:!H.available||r||e,marks:o`${M?h(V(C.isWaiting?"waiting":"reading")):A}
${H.pending?m2(V("kept")):A}
${H.guarded?o`<span class="faint" title=${V("guarded")}
>${s(H3,V("guarded"))}</span
>`:A}`})}var y7,d0,n0=p(()=>{"use strict";E();k();$2();l2();j();Y2();F();q2();h5();N();y7={number:L=>o`<div class="row">
<nec-slider
.label=${L.label}
.value=${L.value??void 0}
.bounds=${L.bounds}
.format=${H=>H===void 0?"—":q1(L.hass,H,L.unit)}
?disabled=${L.disabled}
@slid=${({detail:H})=>L.change(H)}
>${L.marks}</nec-slider
>
</div>`,choice:L=>a0(L,L.options??[]),switch:L=>L.value===null?a0(L,[!0,!1]):y5(L,o`<input
type="checkbox"
role="switch"
aria-label=${L.label}
.checked=${J(L.value)}
?disabled=${L.disabled}
@change=${()=>L.change(!L.value)}
/>`),text:L=>y5(L,z1(L.isWaiting,o`<input
type="text"
aria-label=${L.label}
.value=${String(L.value??"")}
?disabled=${L.disabled}
@change=${H=>L.change(H.target.value)}
/>`))};d0=Z`
.setting {
min-height: 40px;
padding-left: 12px;
}
.setting :is(select, [type="text"]) {
width: 48%;
}
.setting [role="switch"] {
width: 40px;
height: 24px;
padding: 3px;
border-radius: 12px;
background: var(--faint);
appearance: none;
cursor: pointer;
}
.setting [role="switch"]::before {
display: block;
width: 18px;
height: 18px;
border-radius: 50%;
background: var(--paper);
content: "";
transition: translate 0.15s;
}
.setting [role="switch"]:checked {
background: var(--accent);
}
.setting [role="switch"]:checked::before {
translate: 16px;
}
`});var u1,p0=p(()=>{"use strict";E();k();P();g5();R();B();B1();Y2();x2();s2();q();F();D();n0();u1=class extends y{constructor(){super(...arguments);this.topic="picture";this.feed=new Z1(this,()=>_(this.display)?{command:"subscribe_settings",entity_id:this.display.id,topic:this.topic}:void 0);this.readAgain=()=>{this.feed.renew(),this.requestUpdate()}}send(C,V,M){let e={entity_id:this.display.id,key:C,value:V,confirm:M};return this.unconfirmed=void 0,this.ask(C,V,()=>this.hass.callWS({type:`${b}/change_setting`,...e}))}change({key:C,guarded:V},M){V?this.unconfirmed={key:C,value:M}:this.send(C,M,!1)}render(){let{value:C,isRefused:V}=this.feed;if(V||!_(this.display))return o`<p class="empty">${this.t(V?"unauthorized":"dead")}</p>`;if(!C)return o`<p class="empty">${h(this.t("reading"))}</p>`;let M=new Set(C.settings.map(r=>r.topic)),e=C.settings.find(r=>r.key===this.failed);return o`
${this.renderHint(M.size>0)}
${e&&e.topic!==this.topic?this.renderError(P1(this.hass,e.key)):A}
${v2(M,String,r=>this.renderTopic(r,C.settings.filter(t=>t.topic===r)))}
${this.renderConfirmation()}
`}renderHint(C){if(this.display.player.attributes.activity){let M=V1(this.hass,this.display);return o`<p class="row faint" role="status">${h()}${M}</p>`}if(C&&$(this.display))return A;let V=this.t(C?"settings_while_off":"no_settings_yet");return o`<p class="faint" role="status">${V}</p>`}renderTopic(C,V){let M=C===this.topic;return o`<section>
<button
class="row topic"
aria-expanded=${M?"true":"false"}
@click=${()=>this.topic=M?void 0:C}
>
<span class="grow">${this.t(`topic_${C}`)}</span>${s(S2)}
</button>
${M?this.renderSettings(V):A}
</section>`}renderSettings(C){return o`<div class="stack">
${v2(C,V=>V.key,V=>o`
${A0(this.hass,V,{value:this.shown(V.key,V.value),isWaiting:this.isWaiting(V.key),change:M=>this.change(V,M)})}
${V.key===this.failed?this.renderError():A}
`)}
<div class="row end">
<button
class="pill quiet"
?disabled=${!$(this.display)}
@click=${this.readAgain}
>
${s(t3)}${this.t("read_again")}
</button>
</div>
</div>`}renderConfirmation(){if(!this.unconfirmed)return A;let{key:C,value:V}=this.unconfirmed,M=()=>this.unconfirmed=void 0,e=this.t("confirm_setting",{setting:P1(this.hass,C),value:X(this.hass,C,V)});return o`<nec-dialog .heading=${e} @dismiss=${M}>
<p>${this.t("guarded_warning",{name:this.display.name})}</p>
<div class="row end">
<button class="pill quiet" @click=${M}>${this.t("cancel")}</button>
<button class="pill main" @click=${()=>this.send(C,V,!0)}>
${this.t("change")}
</button>
</div>
</nec-dialog>`}};u1.styles=[f,d0,Z`
:host > .notice {
margin-bottom: 12px;
}
p.faint {
padding-bottom: 12px;
}
section {
border-top: 1px solid var(--line);
}
.topic {
width: 100%;
min-height: 44px;
font-weight: 500;
text-align: start;
}
.topic[aria-expanded="true"] .icon {
rotate: 180deg;
}
.stack {
gap: 6px;
padding-bottom: 6px;
}
`],n([v({attribute:!1})],u1.prototype,"display",2),n([u()],u1.prototype,"topic",2),n([u()],u1.prototype,"unconfirmed",2),u1=n([S("nec-settings")],u1)});var R1,b5=p(()=>{"use strict";E();k();P();$2();m1();R();B();B1();j2();f5();F();D();e0();p0();R1=class extends a1{constructor(){super(...arguments);this.isInSettings=!1}static getStubConfig(C){return{entity:l1(C,"display")[0]}}get entity(){return this.embedded??this.config.entity??""}watched(){return w1(this.hass,this.entity)}render(){let{entity:C,hass:V}=this,M=K(V,C);if(!M||n2(V,C)!=="display"){let r=C?this.t("not_a_display",{entity:C}):this.t("choose_display");return this.renderEmpty(g2,r)}let e=this.isInSettings?o`<nec-settings .hass=${V} .display=${M}></nec-settings>`:this.renderControls(M);return o`<ha-card>${this.renderHeader(M)}${z1(C,e)}</ha-card>`}renderHeader(C){let V=this.config.name??C.name,M=[C.device?.model,C.area].filter(t=>t&&!V.includes(t)),[e,r]=this.isInSettings?[E5,this.t("back")]:[o3,this.t("settings")];return o`<header>
<div class="grow">
<h2 class="clip" ?hidden=${!!this.embedded}>${V}</h2>
<div class="faint clip">${M.join(" · ")}</div>
</div>
${this.config.show_settings===!1&&!this.isInSettings?A:o1(e,r,()=>this.isInSettings=!this.isInSettings)}
</header>`}renderControls(C){let{hass:V}=this,M=j1(V,C).filter(({kind:e})=>["faulty","hot"].includes(e));return o`
${this.renderScreen(C,M.length>0)}
${M.map(({kind:e,text:r})=>o`<div class="notice ${e}">
${s(s1[e])}<span>${r}</span>
</div>`)}
<nec-controls .hass=${V} .display=${C}></nec-controls>
${C.remote&&this.config.show_remote!==!1?o`<nec-remote .hass=${V} .remote=${C.remote}></nec-remote>`:A}
`}renderScreen(C,V){let{activity:M,source:e}=C.player.attributes,r=_(C)?V1(this.hass,C):this.t("dead"),t=$(C)&&e;return o`<div class="screen ${C.player.state}">
<div class="showing" role="status">
<div class="big clip">${t?e:r}</div>
<div class="row">
${M?h():A}${t?r:A}
</div>
</div>
<div class="row wrap">${this.renderReadings(C,V)}</div>
</div>`}renderReadings(C,V){let{signal:M,problem:e}=C,r=v1(C)?.state,t=(a,d,m,x)=>o`<button
class="chip"
title=${x??A}
?disabled=${!!this.embedded}
@click=${()=>O(this,"hass-more-info",{entityId:a.entity_id})}
>
${s(d,x)}${m}
</button>`;return[M?.state==="on"&&t(M,A3,this.t("signal")),M?.state==="off"&&t(M,s1.no_signal,this.t("no_signal")),r&&t(r,i3,this.hass.formatEntityState(r),this.t("temperature")),e?.state==="off"&&!V&&t(e,D1,this.t("no_fault"))].flatMap(a=>a?[a]:[])}};R1.styles=[f,Z`
:host([embedded]) ha-card {
padding: 0;
border: 0;
background: none;
box-shadow: none;
}
header {
min-height: 40px;
margin: 0 -8px -4px 0;
}
.screen {
display: flex;
flex-direction: column;
justify-content: space-between;
gap: 12px;
min-height: 128px;
padding: 14px;
border-radius: 12px;
background: #2a2e35;
color: #fff;
transition: background-color 0.4s;
}
.screen.on {
background:
radial-gradient(120% 160% at 100% 0, #fff3, transparent 60%),
linear-gradient(70deg, #0b1440aa, transparent),
color-mix(in srgb, var(--accent) 70%, #001a4d);
}
.screen.unavailable {
background: repeating-linear-gradient(45deg, #2a2e35 0 8px, #363b44 8px 16px);
}
.big {
font-size: 26px;
font-weight: 500;
line-height: 34px;
}
.showing .row {
min-height: 20px;
}
.wrap {
gap: 6px;
}
.chip {
--icon: 16px;
display: flex;
align-items: center;
gap: 4px;
min-height: 28px;
padding: 0 10px 0 8px;
border-radius: 14px;
background: #0004;
font-size: 13px;
opacity: 1;
outline-color: #fff;
}
`],n([v({reflect:!0})],R1.prototype,"embedded",2),n([u()],R1.prototype,"isInSettings",2),R1=n([S(p1)],R1)});function B5(L){return{name:L,label:L,selector:{boolean:{}},fallback:!0}}var w5,Z2,m0=p(()=>{"use strict";k();P();m1();R();B();q();w5={name:"name",label:"name",selector:{text:{}}};Z2=class extends y{constructor(){super(...arguments);this.config={type:""};this.changed=C=>{C.stopPropagation();let{fields:V}=this,M=Object.entries(C.detail.value).filter(([e,r])=>{let t=V.find(i=>i.name===e)?.fallback;return r!==""&&JSON.stringify(r)!==JSON.stringify(t)});O(this,"config-changed",{config:Object.fromEntries(M)})}}setConfig(C){this.config=C}get fields(){let C=r=>({name:"entity",label:r,required:r==="display",selector:{entity:{include_entities:l1(this.hass,r)}}}),M={name:"columns",label:"columns",selector:{select:{multiple:!0,mode:"list",options:Q1.map(r=>({value:r,label:this.t(r)}))}},fallback:Q1};return{[p1]:[C("display"),w5,B5("show_remote"),B5("show_settings")],[t1]:[C("wall"),w5,B5("show_controls")],[i1]:[w5,M]}[this.config.type.replace("custom:","")]??[]}render(){let{fields:C}=this,V=Object.fromEntries(C.map(M=>[M.name,M.fallback]));return o`<ha-form
.hass=${this.hass}
.data=${{type:"",...V,...this.config}}
.schema=${C}
.computeLabel=${({label:M})=>this.t(M)}
@value-changed=${this.changed}
></ha-form>`}};n([u()],Z2.prototype,"config",2),Z2=n([S(N2)],Z2)});function c1(L){return[...L.tiles.flatMap(H=>H??[]),...L.others]}function H2(L,H){let C=Object.values(L.walls).filter(a=>a!==H&&a.name!==null),V=new Set(C.flatMap(c1)),M=H?c1(H):[],e=Object.entries(L.displays),r=({address:a})=>e.filter(([,d])=>d.address===a).length,t=[...e].sort(([,a],[,d])=>r(d)-r(a)),i=H?.name===null?[]:t.map(([a])=>a);return[...new Set([...M,...i])].filter(a=>L.displays[a]?.can_be_tile&&!V.has(a))}function l0(L,H){return Object.values(L.walls).map(V=>V.name?.toUpperCase()).includes(H.toUpperCase())}function v0(L){return new Promise(H=>{let C=k5(L.connection,u2,V=>{C(),H(V)})})}var u2,V2=p(()=>{"use strict";x2();u2={command:"subscribe_site"}});function X2(L,H,C){return H?o`<nec-dialog .heading=${T(L,H)} @dismiss=${C}>
<nec-display-card .hass=${L} .embedded=${H}></nec-display-card>
</nec-dialog>`:A}var T5=p(()=>{"use strict";k();R();s2();b5()});async function s0(L){let H=`${b}.list_backups`;return(await Q(L,H,{},{responds:!0})).backups}async function Z0(L,H,C,V){return(await Q(L,`${b}.${H}_settings`,{entity_id:C,...V},{responds:!0}))[C]}var x0,u0=p(()=>{"use strict";B();x0=["place","panel","locks","link","address","slot_power"]});function C5(L,H){return o`<div class="notice ${L?"good":"bad"}">
${s(L?D1:c2)}<span>${H}</span>
</div>`}function c0(L,H,C){if(!C.length)return A;let V=[l(L.language,"setting"),...H];return o`<table>
<thead>
<tr>
${V.map(M=>o`<th scope="col">${M}</th>`)}
</tr>
</thead>
<tbody>
${C.map(([M,...e])=>o`<tr>
<th scope="row">${P1(L,M)}</th>
${e.map(r=>o`<td>${r}</td>`)}
</tr>`)}
</tbody>
</table>`}function b7(L,{differences:H},C){let V=Object.entries(H);return V.length?c0(L,[l(L.language,"now"),C],V.map(([M,e])=>[M,X(L,M,e.display),X(L,M,e.other)])):C5(!0,l(L.language,"no_differences"))}function w7(L,H){return H.length?o`<div class="faint">
${l(L.language,"undo",{count:H.length})}
${[...H].reverse().map(C=>o`<div><b>${C}</b></div>`)}
</div>`:A}function B7(L,{changed:H,failed:C,skipped:V,saved_as:M}){let e=l.bind(null,L.language),r=a=>{let d=`skipped_${a}`,m=L1(L,`selector.include.options.${a}`);return X3(d)?e(d):e("not_included",{kind:m})},t=Object.entries(C).map(([a,d])=>[a,e("not_taken",{wanted:X(L,a,d.wanted),found:X(L,a,d.found)})]),i=[e("restored_count",{count:H.length}),t.length?e("failed_count",{count:t.length}):""];return o`
${C5(!t.length,i.join(" "))}
${c0(L,[e("result")],[...t,...H.map(a=>[a,e("restored")]),...Object.entries(V).map(([a,d])=>[a,r(d)])])}
${w7(L,M)}
`}function S0(L,H){if("error"in H)return H.error;let C="failed"in H?Object.keys(H.failed).length:0;return C?l(L.language,"failed_count",{count:C}):void 0}function h0(L,H,C){return"error"in H?C5(!1,H.error):"differences"in H?b7(L,H,C):"changed"in H?B7(L,H):C5(!0,l(L.language,"saved",{name:H.name}))}var f0=p(()=>{"use strict";E();k();j();Y2();F();N()});function T7(L,H,C){let{id:V,name:M,created:e,display:r,model:t,serial:i}=H,a=r?T(L,r):`${t??""} ${i??""}`,d=M.includes(x1(L,new Date(e)).slice(0,10)),m=[M,!d&&Q2(L,e),!C&&a];return{id:V,words:m.filter(Boolean).join(" · "),backupFor:()=>H}}function P7(L,H,C,V){let M=new Map(C.map(i=>[i,V.filter(a=>a.display===i)])),e=i=>M.get(i)??[],r={id:"last",words:l(L.language,"last_backup"),backupFor:i=>e(i).find(({kind:a,created:d})=>a!=="before_restore"&&d===H.displays[i]?.last_backup)},t=[...new Set(e(C[0]??"").map(i=>i.name))].map(i=>({id:`name ${i}`,words:i,backupFor:a=>e(a).find(d=>d.name===i)}));return[r,...t].filter(i=>C.every(a=>i.backupFor?.(a)))}function g0(L,H,C,V,M){let[e]=C.length===1?C:[],r=Object.entries(M?H.displays:{}).filter(([a,d])=>d.has_backups&&a!==e).map(([a])=>({id:a,words:T(L,a)})),t=a=>V.filter(d=>d.display===e===a).map(d=>T7(L,d,a));return[["own_backups",e?t(!0):P7(L,H,C,V)],["displays",r],[e?"other_backups":"one_for_all",t(!1)]].filter(([,a])=>a.length)}var O0=p(()=>{"use strict";R();j();N()});var R7,z,k0=p(()=>{"use strict";k();P();R();j();B();s2();q();F();D();u0();f0();O0();R7=3,z=class extends y{constructor(){super(...arguments);this.ids=[];this.openedAt=new Date}get kind(){return this.nextJob??this.job}firstUpdated(){this.ask("list",!0,async()=>{await this.hass.loadBackendTranslation("services",b),this.backups=await s0(this.hass)})}get groups(){let{hass:C,site:V,ids:M,backups:e=[]}=this;return g0(C,V,M,e,this.kind==="compare")}choose(C){let{value:V}=C.target;this.source=this.groups.flatMap(([,M])=>M).find(({id:M})=>M===V)}async outcomeOf(C,V){if(this.hass.states[C]?.state==="unavailable")return{error:this.t("dead")};try{return await Z0(this.hass,this.kind,C,V)??{error:this.t("dead")}}catch(M){return{error:await K2(this.hass,M)}}}start(C,V){C.preventDefault();let M=new FormData(C.target),e=new Map;[this.source,this.outcomes]=[V,e];for(let r of this.ids.filter(t=>t!==V?.id)){let t=V?.backupFor?.(r)?.id,i={back_up:{name:M.get("name")},compare:t?{name:t}:{display:V?.id},restore:{name:t,include:M.getAll("include"),confirm:!0}}[this.kind];e.set(r,void 0),this.outcomeOf(r,i).then(a=>{e.set(r,a),this.requestUpdate(),!this.isConnected&&this.kind!=="compare"&&this.tellUnseen(e)})}}tellUnseen(C){if([...C.values()].includes(void 0))return;let V=[...C].flatMap(([t,i])=>{let a=i&&S0(this.hass,i),d=T(this.hass,t);return a?[a.includes(d)?a:`${d}: ${a}`]:[]}),M=C.size,e=this.t("done_count",{done:M-V.length,count:M}),r=[this.t(this.kind),e,...V.slice(0,R7)];W2(r.join(" · "),{stays:V.length>0})}render(){let[C]=this.ids.length===1?this.ids:[],V=C?T(this.hass,C):this.t("display_count",{count:this.ids.length});return o`<nec-dialog
.heading="${this.t(this.kind)} · ${V}"
@dismiss=${()=>O(this,"dismissed")}
>
${this.outcomes?this.renderOutcomes(this.outcomes):this.renderForm()}${this.renderError()}
</nec-dialog>`}renderForm(){let{kind:C,backups:V}=this;if(!V)return this.error?A:o`<p class="empty">${h(this.t("reading"))}</p>`;let M=C==="back_up"?[]:this.groups;if(C!=="back_up"&&!M.length)return o`<p>${this.t("no_backups")}</p>`;let e=this.source??this.likeliest(M),r=M.some(([t,i])=>C==="restore"&&t==="one_for_all"&&i.some(({id:a})=>a===e?.id));return o`<form
class="stack"
@submit=${t=>this.start(t,e)}
>
<p>${this.t(`${C}_hint`)}</p>
<label class="field">
<span class="faint">${this.t(`${C}_field`)}</span>
${C==="back_up"?this.renderName():this.renderSources(M,e)}
</label>
${r?o`<p class="differs" role="status">${this.t("copy_warning")}</p>`:A}
${C==="restore"?this.renderCategories():A}
<div class="row end">
<button
type="button"
class="pill quiet"
@click=${()=>O(this,"dismissed")}
>
${this.t("cancel")}
</button>
<button class="pill main">${this.t(C)}</button>
</div>
</form>`}renderName(){let C=x1(this.hass,this.openedAt);return o`<input
type="text"
name="name"
required
pattern=".*\\S.*"
maxlength="100"
.defaultValue=${C}
/>`}likeliest(C){let V=this.kind==="compare"?C.flatMap(([,M])=>M):[];return V.find(({id:M})=>M===this.ids[0])??V[0]}renderSources(C,V){return o`<select required @change=${M=>this.choose(M)}>
<option value="" hidden ?selected=${!V}>—</option>
${C.map(([M,e])=>o`<optgroup label=${this.t(M)}>
${e.map(({id:r,words:t})=>o`<option value=${r} ?selected=${r===V?.id}>${t}</option>`)}
</optgroup>`)}
</select>`}renderCategories(){return o`<details>
<summary>${this.t("also_restore")}</summary>
<p class="faint">${this.t("also_restore_hint")}</p>
${x0.map(C=>o`<label class="row">
<input type="checkbox" name="include" value=${C} />
${L1(this.hass,`selector.include.options.${C}`)}
</label>`)}
</details>`}renderOutcomes(C){let{source:V}=this,M=[...C.values()],e=M.includes(void 0),r=M.some(i=>i&&"differences"in i&&Object.keys(i.differences).length),t=this.t("done_count",{done:M.filter(Boolean).length,count:M.length});return o`
<p class=${M.length>1?"faint":"unseen"} role="status">${t}</p>
${[...C].map(([i,a])=>o`<section class="stack">
${this.ids.length>1?o`<h3>${T(this.hass,i)}</h3>`:A}
${a?h0(this.hass,a,V?.backupFor?.(i)?.name??V?.words??""):this.renderProgress(i,V?.id??"")}
</section>`)}
${e&&this.kind!=="compare"?o`<p class="faint">${this.t("goes_on")}</p>`:A}
<div class="row end">
${r&&V?.backupFor&&this.isAdmin&&!e?o`<button
class="pill"
@click=${()=>[this.nextJob,this.outcomes]=["restore",void 0]}
>
${this.t("restore")}…
</button>`:A}
<button class="pill main" @click=${()=>O(this,"dismissed")}>
${this.t("close")}
</button>
</div>
`}renderProgress(C,V){let{[C]:M,[V]:e}=this.site.progress,r=M;return V in this.site.displays&&(r=M===void 0?e&&e/2:50+M/2),o`<progress
max="100"
value=${r??A}
aria-label=${T(this.hass,C)}
></progress>`}};z.styles=[f,J2,Z`
:host {
--width: 560px;
display: contents;
}
h3 {
margin: 0;
font-size: 14px;
font-weight: 500;
}
section.stack {
gap: 4px;
}
table {
overflow-wrap: anywhere;
}
section progress {
width: 100%;
}
summary,
details label {
padding: 6px 0;
cursor: pointer;
}
`],n([v({attribute:!1})],z.prototype,"site",2),n([v()],z.prototype,"job",2),n([v({attribute:!1})],z.prototype,"ids",2),n([u()],z.prototype,"backups",2),n([u()],z.prototype,"nextJob",2),n([u()],z.prototype,"source",2),n([u()],z.prototype,"outcomes",2),z=n([S("nec-backup-dialog")],z)});function L2(L){return L?{text:L,order:L,exported:L}:void 0}function _7(L,{hours:H}){let C=K1(H),V=F7[H?.attributes.unit_of_measurement??""];if(C===void 0||!V)return;let M=Math.round(C*V);return{text:T1(L,M),order:M,exported:M}}function E7(L,H){let C=v1(H);if(!C)return;let{state:V,celsius:M}=C,e=G2(M,L.config.unit_system.temperature);return{text:L.formatEntityState(V),order:M,exported:Number(e.toFixed(1))}}function D7(L,H){if(!H)return;let C={verbatim:x1(L,new Date(H))};return{text:Q2(L,H),order:Date.parse(H),exported:C}}function y0(L,H,C){let V=j1(L,H),M=H.problem?.state==="off",e=V[0]?.kind??(M?"good":"unknown"),r=V.map(t=>t.text).join(", ")||(M?l(L.language,"no_fault"):V1(L,H));return{id:H.id,facts:C,health:e,values:{name:L2(H.name),area:L2(H.area),model:L2(H.device?.model),serial:L2(H.device?.serial_number),firmware:L2(H.device?.sw_version),address:L2(`${C.address} ID ${C.monitor_id}`),hours:_7(L,H),temperature:E7(L,H),health:{text:r,order:[...z2,"unknown","good"].indexOf(e),exported:r},last_backup:D7(L,C.last_backup)}}}function b0(L,H,C,V){let M=new Intl.Collator(V,{numeric:!0}),e=(r,t,i,a)=>{let[d,m]=[r.values[i]?.order,t.values[i]?.order];return d===void 0||m===void 0?+(d===void 0)-+(m===void 0):a*(typeof d=="number"?d-Number(m):M.compare(d,String(m)))};return[...L].sort((r,t)=>e(r,t,H,C)||e(r,t,"name",1))}var F7,w0=p(()=>{"use strict";R();j();B1();N();F7={w:168,d:24,h:1,min:1/60,s:1/3600,ms:1/36e5,μs:1/36e8}});function W7(L){let H=L.match(/\p{L}+/gu)??[];return/^[^\p{L}\p{N}]/u.test(L)||H.every(C=>N7.test(C))}function I7(L){if(L===void 0||L==="")return"";if(typeof L!="string")return typeof L=="number"?String(L):L.verbatim;let H=L.replace(/([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g,"$1'");return`"${W7(H)?"'":""}${H.replaceAll('"','""')}"`}function B0(L,H){let C=H.map(e=>`${e.map(I7).join(",")}\r
`),V=new Blob(["\uFEFF",...C],{type:"text/csv;charset=utf-8"}),M=document.createElement("a");M.href=URL.createObjectURL(V),M.download=L,M.click(),setTimeout(()=>URL.revokeObjectURL(M.href),6e4)}var $7,N7,T0=p(()=>{"use strict";$7="jan(uary?)?|feb(ruary?)?|m[aä]r(ch|z)?|mrz|apr(il)?|ma[iy]|ju[ln][eiy]?|aug(ust)?|sep(t|tember)?|o[ck]t(ober)?|nov(ember)?|de[cz](ember)?",N7=new RegExp(`^(${$7}|[ap]m?|e|t|true|false|wahr|falsch|[年月日時分])$`,"iu")});var U7,P0,R0=p(()=>{C1();W1();U7={},P0=H1(class extends U{constructor(){super(...arguments),this.ot=U7}render(L,H){return H()}update(L,[H,C]){if(Array.isArray(H)){if(Array.isArray(this.ot)&&this.ot.length===H.length&&H.every((V,M)=>V===this.ot[M]))return w}else if(this.ot===H)return w;return this.ot=Array.isArray(H)?Array.from(H):H,this.render(H,C)}})});var F0=p(()=>{R0()});var z7,M1,_0=p(()=>{"use strict";E();k();P();F0();l2();g5();B();q();F();D();z7={...s1,good:D1,unknown:G5},M1=class extends y{constructor(){super(...arguments);this.rows=[];this.columns=[];this.ticked=new Set;this.progress={};this.sortedTo=new Map}willUpdate(C){C.has("order")&&(this.sortedTo=new Map(this.rows.map(({id:V},M)=>[V,M])))}get tickable(){return this.rows.filter(C=>C.facts.has_backups).map(C=>C.id)}toggle(C){let V=new Set(this.ticked);V.delete(C)||V.add(C),O(this,"tick",V)}render(){let{tickable:C,ticked:V,columns:M}=this,e=C.length>1,r=C.filter(i=>V.has(i)).length,t=o`<input
type="checkbox"
aria-label=${this.t("tick_all")}
.checked=${J(r===C.length)}
.indeterminate=${J(r>0&&r<C.length)}
@change=${()=>O(this,"tick",new Set(r?[]:C))}
/>`;return o`<div class="scroll">
<table aria-label=${this.t("displays")}>
<thead>
<tr>
${this.renderHeading("name",e?t:A)}
${M.map(i=>this.renderHeading(i))}
</tr>
</thead>
<tbody>
${v2(this.rows,i=>this.sortedTo.get(i.id)??i.id,i=>P0([i,V.has(i.id),this.progress[i.id],e,M.join()],()=>this.renderRow(i,e)))}
</tbody>
</table>
</div>`}renderHeading(C,V){let M=this.order.by===C?this.order.sign:0;return o`<th
scope="col"
class=${C}
aria-sort=${["descending","none","ascending"][M+1]}
>
<div class="row">
${V}
<button
@click=${()=>O(this,"sort",{by:C,sign:M>0?-1:1})}
>
${this.t(C)}${s($5)}
</button>
</div>
</th>`}renderRow(C,V){let M=C.values.name?.text??C.id,e=this.progress[C.id],r=o`<span class=${C.health}
>${s(z7[C.health])}</span
>`,t=o`<progress
max="100"
value=${e??0}
aria-label=${M}
></progress>`,i=a=>{let d=C.values[a]?.text??"—";return a==="health"?o`${r} ${d}`:a==="last_backup"&&e!==void 0?t:d};return o`<tr>
<th scope="row" class="name">
<div class="row">
${V?o`<input
type="checkbox"
aria-label=${this.t("tick",{name:M})}
.checked=${J(this.ticked.has(C.id))}
?disabled=${!C.facts.has_backups}
@change=${()=>this.toggle(C.id)}
/>`:A}
<button class="clip" @click=${()=>O(this,"open-display",C.id)}>
${M}
</button>
${e===void 0?A:h()}
<span class="narrow"
>${["good","unknown"].includes(C.health)?A:r}</span
>
</div>
</th>
${this.columns.map(a=>o`<td class=${a}>${i(a)}</td>`)}
</tr>`}};M1.styles=[f,J2,Z`
.scroll {
max-height: calc(100vh - 170px);
min-height: 80px;
margin: 0 -16px;
overflow: auto;
}
table {
--icon: 18px;
font-variant-numeric: tabular-nums;
white-space: nowrap;
}
:is(th, td) {
height: 42px;
padding: 0 8px;
}
tr > :last-child {
padding-right: 16px;
}
thead,
th.name {
position: sticky;
background: var(--ha-card-background, var(--paper));
}
thead {
top: 0;
z-index: 1;
}
th.name {
left: 0;
padding-left: 13px;
font-weight: 500;
}
th button {
min-height: 32px;
max-width: 40cqw;
}
thead .icon {
--icon: 14px;
margin: 0 -12px 0 2px;
visibility: hidden;
}
[aria-sort$="ending"] .icon {
visibility: visible;
}
[aria-sort="descending"] .icon {
rotate: 180deg;
}
:is(.hours, .temperature),
:is(.hours, .temperature) .row {
justify-content: flex-end;
text-align: end;
}
.health {
padding-left: 20px;
}
.unknown {
color: var(--faint);
}
@container (min-width: 900px) {
.narrow {
display: none;
}
}
`],n([v({attribute:!1})],M1.prototype,"rows",2),n([v({attribute:!1})],M1.prototype,"columns",2),n([v({attribute:!1})],M1.prototype,"order",2),n([v({attribute:!1})],M1.prototype,"ticked",2),n([v({attribute:!1})],M1.prototype,"progress",2),M1=n([S("nec-site-table")],M1)});var G7,Q7,A1,E0=p(()=>{"use strict";E();k();P();m1();R();j();B();V2();x2();T5();j2();F();D();k0();w0();T0();_0();G7=4,Q7={back_up:j5,compare:K5,restore:N5},A1=class extends a1{constructor(){super(...arguments);this.order={by:"name",sign:1};this.ticked=new Set;this.site=new Z1(this,()=>u2);this.made=new Map}static getStubConfig(){return{}}getGridOptions(){return{columns:"full",min_columns:12}}watched(){return Object.keys(this.site.value?.displays??{}).flatMap(V=>w1(this.hass,V))}rowsOf(C){let{hass:V,made:M}=this,{entities:e,devices:r,areas:t,locale:i,localize:a,config:d,formatEntityState:m}=V,x=[e,r,t,i,a,d,m];this.made=new Map;for(let[g,W]of Object.entries(C.displays)){let _1=[...x,JSON.stringify(W),...w1(V,g)],E1=M.get(g),R5=E1&&I2(E1.from,_1)?void 0:K(V,g),F5=R5?{from:_1,row:y0(V,R5,W)}:E1;F5&&this.made.set(g,F5)}let c=[...this.made.values()].map(g=>g.row);return b0(c,this.order.by,this.order.sign,V.language)}export(C){let V=["name",...Q1],M=this.hass.config.unit_system.temperature,e=x1(this.hass,new Date).slice(0,10);B0(`displays-${e}.csv`,[V.map(r=>this.t(r)+(r==="temperature"?` (${M})`:"")),...C.map(r=>V.map(t=>r.values[t]?.exported))])}render(){let{hass:C,job:V}=this,M=this.site.value;if(!M)return o`<ha-card
><div class="empty">${h(this.t("reading"))}</div></ha-card
>`;let e=this.rowsOf(M);if(!e.length)return this.renderEmpty(g2,this.t("no_displays"));let r=Q1.filter(t=>this.config.columns?.includes(t)??!0);return o`
<ha-card>
${this.renderHeader(e)}
<nec-site-table
.hass=${C}
.rows=${this.isSample?e.slice(0,G7):e}
.columns=${r}
.order=${this.order}
.ticked=${this.ticked}
.progress=${M.progress}
@sort=${({detail:t})=>this.order=t}
@tick=${({detail:t})=>this.ticked=t}
@open-display=${({detail:t})=>this.openDisplay=t}
></nec-site-table>
</ha-card>
${X2(C,this.openDisplay,()=>this.openDisplay=void 0)}
${V?o`<nec-backup-dialog
.hass=${C}
.site=${M}
.job=${V.kind}
.ids=${V.ids}
@dismissed=${()=>this.job=void 0}
></nec-backup-dialog>`:A}
`}get isSample(){return this.parentElement?.classList.contains("preview")??!1}renderHeader(C){let V=C.filter(a=>a.facts.has_backups).map(a=>a.id),M=V.filter(a=>this.ticked.has(a)||V.length===1),e=C.filter(({health:a})=>!["good","unknown"].includes(a)),r=[this.t("display_count",{count:C.length}),e.length&&this.t("trouble_count",{count:e.length})],t=M.length?this.t("ticked_count",{count:M.length}):this.t("tick_hint"),i=this.isAdmin?["back_up","compare","restore"]:["back_up","compare"];return o`<header class="wrap">
<div class="grow">
<h2 class="clip">${this.config.name??this.t("displays")}</h2>
<div class="faint">${r.filter(Boolean).join(" · ")}</div>
</div>
<div class="row wrap jobs" ?hidden=${!V.length}>
${V.length>1?o`<span class="faint">${t}</span>`:A}
${i.map(a=>o`<button
class="pill"
?disabled=${!M.length}
@click=${()=>this.job={kind:a,ids:M}}
>
${s(Q7[a])}${this.t(a)}
</button>`)}
</div>
<button class="pill quiet" @click=${()=>this.export(C)}>
${s(J5)}${this.t("export")}
</button>
</header>`}};A1.styles=[f,Z`
ha-card {
padding-bottom: 4px;
}
.jobs {
gap: 6px;
}
.jobs .faint {
margin-inline-end: 6px;
}
/* The hint gets a line of its own, so that a tick does not move the table. */
@container (max-width: 900px) {
.jobs {
order: 1;
}
.jobs,
.jobs .faint {
width: 100%;
}
.quiet {
margin-right: -8px;
padding: 0 8px;
}
}
`],n([u()],A1.prototype,"order",2),n([u()],A1.prototype,"ticked",2),n([u()],A1.prototype,"openDisplay",2),n([u()],A1.prototype,"job",2),A1=n([S(i1)],A1)});function M2(L,H=1){return{type:"grid",column_span:H,cards:[{grid_options:{columns:"full"},...L}]}}function N0(L,H){let C=new Intl.Collator(L.language,{numeric:!0}),V=M=>`${M.area??""} ${M.name}`;return H.flatMap(M=>K(L,M)??[]).sort((M,e)=>C.compare(V(M),V(e)))}function j7(L,H){let C=new Set(Object.values(H.walls).flatMap(c1)),V=Object.entries(H.walls).map(([i,{columns:a}])=>M2({type:`custom:${t1}`,entity:i},a>2?2:1)),M=Object.keys(H.displays).filter(i=>!C.has(i)),e=N0(L,M).map(({id:i})=>M2({type:`custom:${p1}`,entity:i})),r=!V.length&&L.user?.is_admin&&H2(H).length>1,t=[...V,...e,...r?[M2({type:`custom:${t1}`})]:[]];return t.length?t:[M2({type:`custom:${i1}`})]}function D0(L){return{column_span:4,strategy:{type:`custom:${G1}`,part:L}}}async function J7(L,H){let C=await v0(H),V=Object.values(C.displays),M={displays:j7(H,C),site:V.length?[M2({type:`custom:${i1}`},4),D0("history")]:[],schedules:V.some(e=>e.has_backups)?[D0("calendar")]:[]};return{views:Object.entries(M).filter(([,e])=>e.length).map(([e,r])=>({path:e,title:l(H.language,e),type:"sections",max_columns:4,sections:r}))}}function $0(L){return JSON.stringify(u5(L).map(H=>{let{friendly_name:C,group_entities:V=[]}=L.states[H]?.attributes??{};return[H,C,c5(L,H),[...V].sort()]}))}var K7,q7,H5,W0=p(()=>{"use strict";m1();R();V2();N();K7=12;q7={history(L,H){let C=H.flatMap(({name:e,temperatures:[r]})=>r?{entity:r.entity_id,name:e}:[]);return!(C.length>0&&C.length<=K7)||!L.config.components.includes("history")?void 0:{type:"history-graph",title:l(L.language,"first_sensors"),hours_to_show:3,entities:C}},calendar(L,H){let C=H.flatMap(V=>V.calendar?.entity_id??[]);return C.length?{type:"calendar",initial_view:"listWeek",show_add_event:!0,entities:C}:{type:"markdown",content:l(L.language,"no_schedules")}}};customElements.define(`ll-strategy-dashboard-${G1}`,(H5=class extends HTMLElement{static shouldRegenerate(L,H,C){return $0(H)!==$0(C)}static getCreateSuggestions(L){return{title:l(L.language,"displays"),icon:"mdi:television"}}},H5.noEditor=!0,H5.generate=J7,H5));customElements.define(`ll-strategy-section-${G1}`,class extends HTMLElement{static generate({part:L},H){let C=q7[L](H,N0(H,l1(H,"display")));return C?M2(C,4):{type:"grid",cards:[]}}})});var I0,Y7,S1,U0=p(()=>{C1();W1();I0="important",Y7=" !"+I0,S1=H1(class extends U{constructor(L){if(super(L),L.type!==G.ATTRIBUTE||L.name!=="style"||L.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(L){return Object.keys(L).reduce((H,C)=>{let V=L[C];return V==null?H:H+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${V};`},"")}update(L,[H]){let{style:C}=L.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(H)),this.render(H);for(let V of this.ft)H[V]==null&&(this.ft.delete(V),V.includes("-")?C.removeProperty(V):C[V]=null);for(let V in H){let M=H[V];if(M!=null){this.ft.add(V);let e=typeof M=="string"&&M.endsWith(Y7);V.includes("-")||e?C.setProperty(V,e?M.slice(0,-11):M,e?I0:""):C[V]=M}}return w}})});var V5=p(()=>{U0()});var L5,z0=p(()=>{"use strict";L5=class L{constructor(H,C,V,M){this.columns=H;this.rows=C;this.places=V;this.waiting=M}static empty(H,C,V){return new L(H,C,Array.from({length:H*C}),V)}get isComplete(){return this.places.every(Boolean)}get current(){return this.isComplete?void 0:this.waiting[0]}with(H,C){return new L(this.columns,this.rows,H,C)}tap(H){let[C,V]=[[...this.places],this.places[H]];if(C[H]=V?void 0:this.current,V)return this.with(C,[V,...this.waiting]);let M=this.with(C,this.waiting.slice(1));return M.waiting.length===1?M.filled(1):M}skip(){return this.with(this.places,[...this.waiting.slice(1),...this.waiting.slice(0,1)])}filled(H=1/0){if(this.places.filter(V=>!V).length>H)return this;let C=[...this.waiting];return this.with(this.places.map(V=>V??C.shift()),C)}}});var X7,C4,h1,G0=p(()=>{"use strict";k();P();V5();B();q();D();X7=10,C4={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},h1=class extends y{constructor(){super(...arguments);this.displays=0;this.present=[0,0];this.move=C=>{let[V,M]=C4[C.key]??[];if(V===void 0||M===void 0)return;C.preventDefault();let e=`${this.marked[0]+V}x${this.marked[1]+M}`;this.renderRoot.querySelector(`[data-size="${e}"]`)?.focus()}}get marked(){let C=this.present[0]*this.present[1];return this.pointedAt??(C&&C<=this.displays?this.present:[1,1])}render(){let C=Math.min(this.displays,X7),V=Array.from({length:C*C},(M,e)=>[e%C+1,Math.floor(e/C)+1]);return o`<div
class="sizes"
role="group"
aria-label=${this.t("size")}
style=${S1({"--side":C})}
@keydown=${this.move}
>
${V.map(M=>this.renderSize(M))}
</div>`}renderSize([C,V]){if(C*V>this.displays)return o`<span></span>`;let[M,e]=this.marked,r=()=>this.pointedAt=[C,V];return o`<button
class=${C<=M&&V<=e?"marked":""}
data-size="${C}x${V}"
tabindex=${C===M&&V===e?0:-1}
aria-label="${C}×${V}: ${this.t("size_of",{columns:C,rows:V})}"
@focus=${r}
@pointerenter=${r}
@click=${()=>O(this,"sized",[C,V])}
>
${C}×${V}
</button>`}};h1.styles=[f,Z`
.sizes {
display: grid;
grid-template-columns: repeat(var(--side), minmax(0, 72px));
grid-auto-rows: 34px;
justify-content: center;
gap: 3px;
container-type: inline-size;
}
.sizes > * {
border-radius: 5px;
background: var(--well);
font-size: clamp(10px, 2.6cqw, 13px);
}
.sizes > button {
background: var(--tint);
}
.sizes > .marked {
background: var(--link);
color: var(--paper);
}
`],n([v({type:Number})],h1.prototype,"displays",2),n([v({attribute:!1})],h1.prototype,"present",2),n([u()],h1.prototype,"pointedAt",2),h1=n([S("nec-size-picker")],h1)});var M5,P5=p(()=>{"use strict";k();M5=Z`
.wall {
display: grid;
grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
gap: 3px;
width: 100%;
/* A tall wall gets narrower, not higher than this. */
max-width: calc(480px * 16 / 9 * var(--columns) / var(--rows));
margin: 0 auto;
padding: 4px;
border-radius: 10px;
background: #0e1013;
}
.tile {
position: relative;
width: 100%;
min-height: 32px;
border-radius: 5px;
background: #2a2e35;
color: #fff;
aspect-ratio: 16 / 9;
}
.tile:focus-visible {
z-index: 1;
outline: 3px solid #ffd54f;
outline-offset: 0;
}
.face {
position: absolute;
inset: 0;
display: flex;
flex-direction: column;
align-items: center;
justify-content: center;
padding: 0 5px;
line-height: 1.2;
container-type: size;
}
.face > * {
max-width: 100%;
}
.reading {
--icon: 1em;
display: flex;
align-items: center;
gap: 2px;
font-size: clamp(11px, min(34cqh, 26cqw), 32px);
font-weight: 500;
}
.reading .spinner {
width: 0.8em;
height: 0.8em;
}
.name,
.showing {
font-size: clamp(11px, 13cqh, 14px);
}
@container (max-height: 66px) {
.name {
display: none;
}
}
@container (max-width: 36px) {
.showing,
.icon ~ * {
display: none;
}
}
`});var d1,Q0=p(()=>{"use strict";E();k();P();V5();R();B();V2();s2();q();F();D();z0();G0();P5();d1=class extends y{constructor(){super(...arguments);this.isTakingApart=!1}get layout(){return this.site.walls[this.wall??""]}stateOf(C){return this.hass.states[C]?.state??"unavailable"}get candidates(){return H2(this.site,this.layout).filter(V=>this.stateOf(V)!=="unavailable")}get ownTiles(){return this.candidates.filter(C=>this.layout?.tiles.includes(C))}leftOutOf(C){return this.ownTiles.filter(V=>!C.includes(V)&&this.stateOf(V)==="on")}updated(){let C=this.arrangement?.current,V=C&&this.isConnected&&this.stateOf(C)==="on";this.moveSign(V?C:void 0)}disconnectedCallback(){super.disconnectedCallback(),this.moveSign(void 0)}moveSign(C){let V=this.signShower;C!==V&&(this.signShower=C,V&&this.identify(V,!1).catch(()=>{}),C&&this.showSign(C))}showSign(C){this.ask("sign",C,()=>this.identify(C,!0))}identify(C,V){return this.hass.callWS({type:`${b}/identify`,entity_id:C,show:V})}takeApart(C){return Q(this.hass,`${b}.take_apart_video_wall`,{entity_id:C})}apply(C,{columns:V,rows:M,places:e}){C.preventDefault();let[r,{layout:t}]=[new FormData(C.target),this],i=(t?t.name:r.get("name").trim())??void 0,a=r.has("compensation"),d=this.leftOutOf(e);if(!t&&i&&l0(this.site,i)){this.error=this.t("name_taken",{name:i});return}this.ask("apply",!0,async()=>{await Q(this.hass,`${b}.configure_video_wall`,{columns:V,rows:M,displays:e,name:i,compensation:a||t?.compensation?a:void 0}),d.length&&await this.takeApart(d),i&&!t&&W2(this.t("wall_created",{name:i})),O(this,"dismissed")})}render(){let{arrangement:C,wall:V}=this,M=C?this.renderPlaces(C):this.renderSizes();return this.isTakingApart&&V&&(M=this.renderTakingApart(V)),o`<nec-dialog
.heading=${V?T(this.hass,V):this.t("new_wall")}
@dismiss=${()=>O(this,"dismissed")}
>
${M}${this.renderError()}
</nec-dialog>`}renderSizes(){return o`
<p>${this.t("choose_size")}</p>
<nec-size-picker
.hass=${this.hass}
.displays=${this.candidates.length}
.present=${[this.layout?.columns??0,this.layout?.rows??0]}
@sized=${({detail:C})=>{this.arrangement=L5.empty(...C,this.candidates),this.updateComplete.then(()=>this.renderRoot.querySelector(".tile")?.focus())}}
></nec-size-picker>
${this.renderRemoval()}
`}renderRemoval(){let{layout:C,wall:V=""}=this;return C?.name&&this.stateOf(V)==="unavailable"?o`<p class="faint">${this.t("delete_dead_wall")}</p>`:!C?.name&&!this.ownTiles.length?A:o`<div class="row">
<button class="pill quiet bad" @click=${()=>this.isTakingApart=!0}>
${this.t("take_apart")}
</button>
</div>`}renderTakingApart(C){let V=()=>this.ask("apply",!0,async()=>{await this.takeApart(this.layout?.name?[C]:this.ownTiles),O(this,"dismissed")});return o`
<p>${this.t("take_apart_warning")}</p>
${this.renderButtons(this.t("take_apart"),()=>this.isTakingApart=!1,V)}
`}renderPlaces(C){let{columns:V,rows:M,places:e,current:r}=C;return o`
<div class="notice" role="status">
${r&&this.isWaiting("sign")?o`<i>${h()}</i>`:s(q5)}
<span>${r?this.prompt(r):this.t("all_placed")}</span>
</div>
<div class="wall" style=${S1({"--columns":V,"--rows":M})}>
${e.map((t,i)=>this.renderPlace(C,i,t))}
</div>
${this.renderPowerOn(r?[r]:e.flatMap(t=>t??[]))}
${r?this.renderSteps(C,r):this.renderForm(C)}
`}prompt(C){let V={name:T(this.hass,C),id:this.site.displays[C]?.monitor_id??""};return this.t(this.stateOf(C)==="on"?"tap_place":"no_sign_while_off",V)}renderPlace(C,V,M){let{columns:e}=C,r=this.t("place",{row:Math.floor(V/e)+1,column:V%e+1}),t=M&&this.site.displays[M]?.monitor_id;return o`<button
class="tile ${M?"taken":""}"
aria-label=${M?`ID ${t??""}, ${T(this.hass,M)}, ${r}`:r}
?disabled=${this.isWaiting("apply")}
@click=${()=>this.arrangement=this.arrangement?.tap(V)}
>
<span class="face">
<span class="reading">${t?`ID ${t}`:"+"}</span>
<span class="showing clip">${M&&T(this.hass,M)}</span>
</span>
</button>`}renderPowerOn(C){let V=C.filter(e=>this.stateOf(e)==="off");return V.length?o`<button class="pill" @click=${()=>this.ask("power",!0,()=>Q(this.hass,"media_player.turn_on",{entity_id:V}))}>
${this.isWaiting("power")?h():A}
<span class="clip"
>${this.t("turn_on")}:
${V.map(e=>T(this.hass,e)).join(", ")}</span
>
</button>`:A}renderSteps(C,V){return o`<div class="row wrap end steps">
${Object.entries({back:()=>this.arrangement=void 0,show_again:()=>this.showSign(V),skip:()=>this.arrangement=C.skip(),fill:()=>this.arrangement=C.filled()}).map(([e,r])=>o`<button class="pill quiet" @click=${r}>
${this.t(e)}
</button>`)}
</div>`}freeName(){let V=Object.values(this.hass.devices).flatMap(r=>[r?.name,r?.name_by_user]),M=new Set(V.map(r=>r?.toLowerCase())),e=this.t("wall");for(let r=2;M.has(e.toLowerCase());r++)e=`${this.t("wall")} ${r}`;return e}renderForm(C){let{layout:V}=this,M=this.leftOutOf(C.places).map(e=>T(this.hass,e)).join(", ");return o`<form
class="stack"
@submit=${e=>this.apply(e,C)}
>
${this.wall?A:o`<label class="field">
<span class="faint">${this.t("name")}</span>
<input
type="text"
name="name"
required
pattern=".*\\S.*"
maxlength="100"
.defaultValue=${this.freeName()}
/>
</label>`}
${M?o`<p class="faint">${this.t("left_out",{names:M})}</p>`:A}
<label class="row">
<input
type="checkbox"
name="compensation"
?checked=${V?.compensation??!1}
/>
${this.t("compensation")}
</label>
${this.renderButtons(this.t("apply"),()=>this.arrangement=void 0)}
</form>`}renderButtons(C,V,M){let e=this.isWaiting("apply");return o`<div class="row end">
<button type="button" class="pill quiet" ?disabled=${e} @click=${V}>
${this.t("back")}
</button>
<button class="pill main" ?disabled=${e} @click=${M}>
${e?h():A}${C}
</button>
</div>`}};d1.styles=[f,M5,Z`
:host {
--width: 560px;
display: contents;
}
/* Of one height whatever it says, so that the places stay under the finger. */
.notice[role="status"] {
min-height: 60px;
}
i {
display: flex;
padding: 2px;
}
.taken {
background: #17699e;
}
.steps {
gap: 0;
margin: 0 -8px;
}
.steps .pill {
padding: 0 8px;
}
.pill.bad {
color: var(--bad);
}
`],n([v({attribute:!1})],d1.prototype,"site",2),n([v()],d1.prototype,"wall",2),n([u()],d1.prototype,"arrangement",2),n([u()],d1.prototype,"isTakingApart",2),d1=n([S("nec-layout-dialog")],d1)});function j0(L){let C=Math.min(Math.max((L-r5)/(p2-r5),0),1)*(e5.length-1),[V=e5[0],M=V]=e5.slice(Math.floor(C));return`color-mix(in oklab,${V},${M} ${Math.round(100*(C%1))}%)`}var r5,e5,K0,q0=p(()=>{"use strict";B1();r5=30,e5=["#17699e","#4a4fb5","#953a9c","#cf2a2a"],K0=`linear-gradient(90deg in oklab,${e5.join()})`});var F1,J0=p(()=>{"use strict";k();P();V5();R();j();B();B1();V2();q();F();D();q0();P5();F1=class extends y{tileOf(H,C,V){let{columns:M}=this.layout,e=V===void 0?void 0:this.t("place",{row:Math.floor(V/M)+1,column:V%M+1}),r=H?K(this.hass,H):void 0;if(!r)return{place:e,troubles:[{kind:"dead",text:this.t("missing")}]};let t=j1(this.hass,r);return this.wall.problem?.attributes.other_input?.includes(r.id)?t.push({kind:"differs",text:this.t("other_input")}):_(r)&&$(r)!==C&&t.push({kind:"differs",text:this.t(C?"off_alone":"on_alone")}),{display:r,place:e,troubles:t}}render(){let{columns:H,tiles:C,others:V}=this.layout,M=c1(this.layout).map(d=>this.hass.states[d]?.state),e=d=>M.filter(m=>m===d).length,r=e("on")>=e("off"),t=C.map((d,m)=>this.tileOf(d,r,m)),i=V.map(d=>this.tileOf(d,r)),a=[...t,...i];return o`<div class="stack">
${this.renderGrid(t,H)}
${t.length&&i.length?o`<p class="faint">${this.t("not_placed")}</p>`:A}
${this.renderGrid(i,Math.max(H,Math.ceil(Math.sqrt(i.length))))}
${a.some(({display:d})=>d&&v1(d))?this.renderScale():A}
${this.renderTroubles(a)}
</div>`}renderGrid(H,C){if(!H.length)return A;let V=Math.ceil(H.length/C);return o`<div
class="wall"
style=${S1({"--columns":C,"--rows":V})}
>
${H.map(M=>this.renderTile(M))}
</div>`}renderTile({display:H,place:C,troubles:V}){let M=H&&v1(H),{activity:e,source:r}=H?.player.attributes??{},[t]=V,i=t?.text;H&&_(H)&&(i=$(H)&&r&&!e?r:V1(this.hass,H));let a=M&&`${T1(this.hass,Math.round(M.value))}°`,d=[H?.name,a,i,...V.map(x=>x.text),C],m=[...new Set(d)].filter(Boolean).join(", ");return o`<button
class="tile ${H?.player.state??""}"
data-trouble=${t?.kind??A}
style=${S1({"--heat":M&&j0(M.celsius)})}
title=${m}
aria-label=${m}
?disabled=${!H}
@click=${()=>O(this,"open-tile",H?.id)}
>
<span class="face">
<span class="name clip">${H?.name}</span>
<span class="reading">
${e?h():A}
${V.slice(0,2).map(({kind:x})=>s(s1[x]))}
<span>${a}</span>
</span>
<span class="showing clip">${i}</span>
</span>
</button>`}renderScale(){let H=this.hass.config.unit_system.temperature,C=V=>q1(this.hass,Math.round(G2(V,H)),H);return o`<div class="row end faint scale" aria-hidden="true">
${C(r5)}<span style=${S1({background:K0})}></span>${C(p2)}
</div>`}renderTroubles(H){let C=new Map;for(let{display:V,place:M,troubles:e}of H)for(let{kind:r,text:t}of e){let i=[...C.get(t)?.names??[],V?.name??M??""];C.set(t,{kind:r,names:i})}return[...C].map(([V,{kind:M,names:e}])=>{let r=e.length>3?this.t("tile_count",{count:e.length}):e.join(" · ");return o`<div class="notice ${M}">
${s(s1[M])}<span><b>${V}</b> ${r}</span>
</div>`})}};F1.styles=[f,M5,Z`
.stack {
gap: 8px;
}
.tile.on {
background:
radial-gradient(120% 160% at 100% 0, #fff2, transparent 60%),
var(--heat, #4b5563);
}
.tile[data-trouble]::after {
position: absolute;
inset: 2px;
border: 2px solid #fff;
border-radius: 3px;
content: "";
}
.tile[data-trouble="differs"]::after,
.tile[data-trouble="no_signal"]::after {
border-style: dashed;
}
.tile[data-trouble="dead"] {
background: repeating-linear-gradient(45deg, #2a2e35 0 6px, #464c57 6px 12px);
opacity: 1;
}
.scale {
font-size: 12px;
}
.scale span {
width: 96px;
height: 6px;
border-radius: 3px;
}
b {
margin-inline-end: 4px;
font-weight: 500;
}
`],n([v({attribute:!1})],F1.prototype,"wall",2),n([v({attribute:!1})],F1.prototype,"layout",2),F1=n([S("nec-tiles")],F1)});var f1,Y0=p(()=>{"use strict";E();k();P();$2();m1();R();B1();V2();x2();T5();j2();f5();F();q2();D();Q0();J0();f1=class extends a1{constructor(){super(...arguments);this.site=new Z1(this,()=>u2)}static getStubConfig(C){return{entity:l1(C,"wall")[0]}}get entity(){let C=Object.entries(this.site.value?.walls??{}),[V]=C.find(([M])=>M===this.chosen)??C[0]??[""];return[this.config.entity,V].find(Boolean)??""}watched(){let C=this.site.value,V=C?.walls[this.entity],M=this.editing?Object.keys(C?.displays??{}):V?c1(V):[];return[this.entity,...M].flatMap(e=>w1(this.hass,e))}render(){let{hass:C,entity:V,editing:M}=this,e=this.site.value;if(!e)return o`<ha-card
><div class="empty">${h(this.t("reading"))}</div></ha-card
>`;let[r,t]=[K(C,V),e.walls[V]];return o`
${r&&t?this.renderWall(e,r,t):this.renderNoWall(e)}
${X2(C,this.openTile,()=>this.openTile=void 0)}
${M?o`<nec-layout-dialog
.hass=${C}
.site=${e}
.wall=${M.id}
@dismissed=${()=>this.editing=void 0}
></nec-layout-dialog>`:A}
`}mayLayOut(C,V){return this.isAdmin&&(!!V?.name||H2(C,V).length>1)}renderNoWall(C){let{entity:V}=this,M=o`<button class="pill main" @click=${()=>this.editing={}}>
${this.t("new_wall")}
</button>`;return V?this.renderEmpty(t5,this.t("not_a_wall",{entity:V})):this.renderEmpty(t5,this.t("no_wall"),this.mayLayOut(C)?M:A)}renderWall(C,V,M){let{hass:e}=this,r=M.columns?`${M.columns} × ${M.rows}`:this.t("not_laid_out");return o`<ha-card>
<header>
<div class="grow">
<h2 class="clip">${this.config.name??V.name}</h2>
<div class="row faint" role="status">
${r} ·
${V1(e,V)}${V.player.attributes.activity?h():A}
</div>
</div>
${this.mayLayOut(C)?o1(e3,this.t("new_wall"),()=>this.editing={}):A}
${this.mayLayOut(C,M)?o1(M3,this.t("lay_out"),()=>this.editing={id:V.id}):A}
</header>
${this.renderChoice(C)}
<nec-tiles
.hass=${e}
.wall=${V}
.layout=${M}
@open-tile=${({detail:t})=>this.openTile=t}
></nec-tiles>
${this.config.show_controls===!1?A:z1(V.id,o`<nec-controls .hass=${e} .display=${V}></nec-controls>`)}
</ha-card>`}renderChoice(C){let V=Object.keys(C.walls);return this.config.entity||V.length<2?A:J1({label:this.t("wall"),options:V.map(M=>[M,T(this.hass,M)]),value:this.entity,choose:M=>this.chosen=M})}};f1.styles=[f,Z`
header {
gap: 0;
margin: 0 -8px -4px 0;
}
`],n([u()],f1.prototype,"chosen",2),n([u()],f1.prototype,"openTile",2),n([u()],f1.prototype,"editing",2),f1=n([S(t1)],f1)});var V4={};function X0(L,H,C){return{type:H,get name(){return l(document.documentElement.lang,`${L}_card`)},get description(){return l(document.documentElement.lang,`${L}_card_description`)},...C}}var H4,C7=p(()=>{"use strict";b5();m0();E0();W0();Y0();m1();R();N();H4=[["display",p1],["wall",t1],["site",i1]];(window.customCards??=[]).push(...H4.map(([L,H])=>X0(L,H,{preview:!0,getEntitySuggestion:(C,V)=>n2(C,V)===L?{config:{type:`custom:${H}`,entity:V}}:null})));(window.customStrategies??=[]).push(X0("dashboard",G1,{strategyType:"dashboard"}))});customElements.whenDefined("home-assistant").then(()=>Promise.resolve().then(()=>(C7(),V4)));
