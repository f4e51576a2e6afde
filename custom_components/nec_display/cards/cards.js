/*! NEC Display cards, MIT licence. Built from frontend/ by scripts/cards.
 * Includes Lit (BSD-3-Clause) and Material Design Icons by Pictogrammers (Apache-2.0).
 * See NOTICES.txt. */
var K0=Object.defineProperty;var j0=Object.getOwnPropertyDescriptor;var m=(L,H,C)=>()=>{if(C)throw C[0];try{return L&&(H=L(L=0)),H}catch(V){throw C=[V],V}};var d=(L,H,C,V)=>{for(var M=V>1?void 0:V?j0(H,C):H,e=L.length-1,r;e>=0;e--)(r=L[e])&&(M=(V?r(H,C,M):r(M))||M);return V&&M&&K0(H,C,M),M};var R5,u2,F5,_5,E5,D5,$5,v1,c2,N5,W5,I5,U5,z5,S2,G5,Q5,K5,j5,q5,h2,J5,Y5,X5,C3,H3,V3,L3,M3,e3,f2,r3,t3,i3,o3,e5,r5,a3,D=m(()=>{R5="M13 14H11V9H13M13 18H11V16H13M1 21H23L12 2L1 21Z",u2="M11,15H13V17H11V15M11,7H13V13H11V7M12,2C6.47,2 2,6.5 2,12A10,10 0 0,0 12,22A10,10 0 0,0 22,12A10,10 0 0,0 12,2M12,20A8,8 0 0,1 4,12A8,8 0 0,1 12,4A8,8 0 0,1 20,12A8,8 0 0,1 12,20Z",F5="M20,11V13H8L13.5,18.5L12.08,19.92L4.16,12L12.08,4.08L13.5,5.5L8,11H20Z",_5="M20 13.5C20 17.09 17.09 20 13.5 20H6V18H13.5C16 18 18 16 18 13.5S16 9 13.5 9H7.83L10.91 12.09L9.5 13.5L4 8L9.5 2.5L10.92 3.91L7.83 7H13.5C17.09 7 20 9.91 20 13.5Z",E5="M13,20H11V8L5.5,13.5L4.08,12.08L12,4.16L19.92,12.08L18.5,13.5L13,8V20Z",D5="M12,3A9,9 0 0,0 3,12H0L4,16L8,12H5A7,7 0 0,1 12,5A7,7 0 0,1 19,12A7,7 0 0,1 12,19C10.5,19 9.09,18.5 7.94,17.7L6.5,19.14C8.04,20.3 9.94,21 12,21A9,9 0 0,0 21,12A9,9 0 0,0 12,3M14,12A2,2 0 0,0 12,10A2,2 0 0,0 10,12A2,2 0 0,0 12,14A2,2 0 0,0 14,12Z",$5="M12,18V6A6,6 0 0,1 18,12A6,6 0 0,1 12,18M20,15.31L23.31,12L20,8.69V4H15.31L12,0.69L8.69,4H4V8.69L0.69,12L4,15.31V20H8.69L12,23.31L15.31,20H20V15.31Z",v1="M12 2C6.5 2 2 6.5 2 12S6.5 22 12 22 22 17.5 22 12 17.5 2 12 2M12 20C7.59 20 4 16.41 4 12S7.59 4 12 4 20 7.59 20 12 16.41 20 12 20M16.59 7.58L10 14.17L7.41 11.59L6 13L10 17L18 9L16.59 7.58Z",c2="M7.41,8.58L12,13.17L16.59,8.58L18,10L12,16L6,10L7.41,8.58Z",N5="M15.41,16.58L10.83,12L15.41,7.41L14,6L8,12L14,18L15.41,16.58Z",W5="M8.59,16.58L13.17,12L8.59,7.41L10,6L16,12L10,18L8.59,16.58Z",I5="M7.41,15.41L12,10.83L16.59,15.41L18,14L12,8L6,14L7.41,15.41Z",U5="M12,10A2,2 0 0,0 10,12C10,13.11 10.9,14 12,14C13.11,14 14,13.11 14,12A2,2 0 0,0 12,10Z",z5="M12,20A8,8 0 0,0 20,12A8,8 0 0,0 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20M12,2A10,10 0 0,1 22,12A10,10 0 0,1 12,22C6.47,22 2,17.5 2,12A10,10 0 0,1 12,2M12.5,7V12.25L17,14.92L16.25,16.15L11,13V7H12.5Z",S2="M19,6.41L17.59,5L12,10.59L6.41,5L5,6.41L10.59,12L5,17.59L6.41,19L12,13.41L17.59,19L19,17.59L13.41,12L19,6.41Z",G5="M9 14H2V16H9V19L13 15L9 11V14M15 13V10H22V8H15V5L11 9L15 13Z",Q5="M17 3H5C3.89 3 3 3.9 3 5V19C3 20.1 3.89 21 5 21H19C20.1 21 21 20.1 21 19V7L17 3M19 19H5V5H16.17L19 7.83V19M12 12C10.34 12 9 13.34 9 15S10.34 18 12 18 15 16.66 15 15 13.66 12 12 12M6 6H15V10H6V6Z",K5="M12,8A4,4 0 0,1 16,12A4,4 0 0,1 12,16A4,4 0 0,1 8,12A4,4 0 0,1 12,8M3.05,13H1V11H3.05C3.5,6.83 6.83,3.5 11,3.05V1H13V3.05C17.17,3.5 20.5,6.83 20.95,11H23V13H20.95C20.5,17.17 17.17,20.5 13,20.95V23H11V20.95C6.83,20.5 3.5,17.17 3.05,13M12,5A7,7 0 0,0 5,12A7,7 0 0,0 12,19A7,7 0 0,0 19,12A7,7 0 0,0 12,5Z",j5="M13,5V11H14.17L12,13.17L9.83,11H11V5H13M15,3H9V9H5L12,16L19,9H15V3M19,18H5V20H19V18Z",q5="M17.66 11.2C17.43 10.9 17.15 10.64 16.89 10.38C16.22 9.78 15.46 9.35 14.82 8.72C13.33 7.26 13 4.85 13.95 3C13 3.23 12.17 3.75 11.46 4.32C8.87 6.4 7.85 10.07 9.07 13.22C9.11 13.32 9.15 13.42 9.15 13.55C9.15 13.77 9 13.97 8.8 14.05C8.57 14.15 8.33 14.09 8.14 13.93C8.08 13.88 8.04 13.83 8 13.76C6.87 12.33 6.69 10.28 7.45 8.64C5.78 10 4.87 12.3 5 14.47C5.06 14.97 5.12 15.47 5.29 15.97C5.43 16.57 5.7 17.17 6 17.7C7.08 19.43 8.95 20.67 10.96 20.92C13.1 21.19 15.39 20.8 17.03 19.32C18.86 17.66 19.5 15 18.56 12.72L18.43 12.46C18.22 12 17.66 11.2 17.66 11.2M14.5 17.5C14.22 17.74 13.76 18 13.4 18.1C12.28 18.5 11.16 17.94 10.5 17.28C11.69 17 12.4 16.12 12.61 15.23C12.78 14.43 12.46 13.77 12.33 13C12.21 12.26 12.23 11.63 12.5 10.94C12.69 11.32 12.89 11.7 13.13 12C13.9 13 15.11 13.44 15.37 14.8C15.41 14.94 15.43 15.08 15.43 15.23C15.46 16.05 15.1 16.95 14.5 17.5H14.5Z",h2="M14,12L10,8V11H2V13H10V16M20,18V6C20,4.89 19.1,4 18,4H6A2,2 0 0,0 4,6V9H6V6H18V18H6V15H4V18A2,2 0 0,0 6,20H18A2,2 0 0,0 20,18Z",J5="M13.5,4A1.5,1.5 0 0,0 12,5.5A1.5,1.5 0 0,0 13.5,7A1.5,1.5 0 0,0 15,5.5A1.5,1.5 0 0,0 13.5,4M13.14,8.77C11.95,8.87 8.7,11.46 8.7,11.46C8.5,11.61 8.56,11.6 8.72,11.88C8.88,12.15 8.86,12.17 9.05,12.04C9.25,11.91 9.58,11.7 10.13,11.36C12.25,10 10.47,13.14 9.56,18.43C9.2,21.05 11.56,19.7 12.17,19.3C12.77,18.91 14.38,17.8 14.54,17.69C14.76,17.54 14.6,17.42 14.43,17.17C14.31,17 14.19,17.12 14.19,17.12C13.54,17.55 12.35,18.45 12.19,17.88C12,17.31 13.22,13.4 13.89,10.71C14,10.07 14.3,8.67 13.14,8.77Z",Y5="M4,1C2.89,1 2,1.89 2,3V7C2,8.11 2.89,9 4,9H1V11H13V9H10C11.11,9 12,8.11 12,7V3C12,1.89 11.11,1 10,1H4M4,3H10V7H4V3M14,13C12.89,13 12,13.89 12,15V19C12,20.11 12.89,21 14,21H11V23H23V21H20C21.11,21 22,20.11 22,19V15C22,13.89 21.11,13 20,13H14M3.88,13.46L2.46,14.88L4.59,17L2.46,19.12L3.88,20.54L6,18.41L8.12,20.54L9.54,19.12L7.41,17L9.54,14.88L8.12,13.46L6,15.59L3.88,13.46M14,15H20V19H14V15Z",X5="M12,17C10.89,17 10,16.1 10,15C10,13.89 10.89,13 12,13A2,2 0 0,1 14,15A2,2 0 0,1 12,17M18,20V10H6V20H18M18,8A2,2 0 0,1 20,10V20A2,2 0 0,1 18,22H6C4.89,22 4,21.1 4,20V10C4,8.89 4.89,8 6,8H7V6A5,5 0 0,1 12,1A5,5 0 0,1 17,6V8H18M12,3A3,3 0 0,0 9,6V8H15V6A3,3 0 0,0 12,3Z",C3="M3,6H21V8H3V6M3,11H21V13H3V11M3,16H21V18H3V16Z",H3="M14.08,4.61L15.92,5.4L14.8,8H19V10H13.95L12.23,14H19V16H11.38L9.92,19.4L8.08,18.61L9.2,16H5V14H10.06L11.77,10H5V8H12.63L14.08,4.61Z",V3="M14.06,9L15,9.94L5.92,19H5V18.08L14.06,9M17.66,3C17.41,3 17.15,3.1 16.96,3.29L15.13,5.12L18.88,8.87L20.71,7.04C21.1,6.65 21.1,6 20.71,5.63L18.37,3.29C18.17,3.09 17.92,3 17.66,3M14.06,6.19L3,17.25V21H6.75L17.81,9.94L14.06,6.19Z",L3="M19,13H13V19H11V13H5V11H11V5H13V11H19V13Z",M3="M16.56,5.44L15.11,6.89C16.84,7.94 18,9.83 18,12A6,6 0 0,1 12,18A6,6 0 0,1 6,12C6,9.83 7.16,7.94 8.88,6.88L7.44,5.44C5.36,6.88 4,9.28 4,12A8,8 0 0,0 12,20A8,8 0 0,0 20,12C20,9.28 18.64,6.88 16.56,5.44M13,3H11V13H13",e3="M17.65,6.35C16.2,4.9 14.21,4 12,4A8,8 0 0,0 4,12A8,8 0 0,0 12,20C15.73,20 18.84,17.45 19.73,14H17.65C16.83,16.33 14.61,18 12,18A6,6 0 0,1 6,12A6,6 0 0,1 12,6C13.66,6 15.14,6.69 16.22,7.78L13,11H20V4L17.65,6.35Z",f2="M21,17H3V5H21M21,3H3A2,2 0 0,0 1,5V17A2,2 0 0,0 3,19H8V21H16V19H21A2,2 0 0,0 23,17V5A2,2 0 0,0 21,3Z",r3="M15 13V5A3 3 0 0 0 9 5V13A5 5 0 1 0 15 13M12 4A1 1 0 0 1 13 5V8H11V5A1 1 0 0 1 12 4Z",t3="M8 13C6.14 13 4.59 14.28 4.14 16H2V18H4.14C4.59 19.72 6.14 21 8 21S11.41 19.72 11.86 18H22V16H11.86C11.41 14.28 9.86 13 8 13M8 19C6.9 19 6 18.1 6 17C6 15.9 6.9 15 8 15S10 15.9 10 17C10 18.1 9.1 19 8 19M19.86 6C19.41 4.28 17.86 3 16 3S12.59 4.28 12.14 6H2V8H12.14C12.59 9.72 14.14 11 16 11S19.41 9.72 19.86 8H22V6H19.86M16 9C14.9 9 14 8.1 14 7C14 5.9 14.9 5 16 5S18 5.9 18 7C18 8.1 17.1 9 16 9Z",i3="M3.41,1.86L2,3.27L4.73,6H4A1,1 0 0,0 3,7V17A1,1 0 0,0 4,18H16C16.21,18 16.39,17.92 16.55,17.82L19.73,21L21.14,19.59L12.28,10.73L3.41,1.86M5,16V8H6.73L14.73,16H5M15,8V10.61L21,16.61V6.5L17,10.5V7A1,1 0 0,0 16,6H10.39L12.39,8H15Z",o3="M15,8V16H5V8H15M16,6H4A1,1 0 0,0 3,7V17A1,1 0 0,0 4,18H16A1,1 0 0,0 17,17V13.5L21,17.5V6.5L17,10.5V7A1,1 0 0,0 16,6Z",e5="M3 11H11V3H3M5 5H9V9H5M13 21H21V13H13M15 15H19V19H15M3 21H11V13H3M5 15H9V19H5M13 3V11H21V3M19 9H15V5H19Z",r5="M14,3.23V5.29C16.89,6.15 19,8.83 19,12C19,15.17 16.89,17.84 14,18.7V20.77C18,19.86 21,16.28 21,12C21,7.72 18,4.14 14,3.23M16.5,12C16.5,10.23 15.5,8.71 14,7.97V16C15.5,15.29 16.5,13.76 16.5,12M3,9V15H7L12,20V4L7,9H3Z",a3="M12,4L9.91,6.09L12,8.18M4.27,3L3,4.27L7.73,9H3V15H7L12,20V13.27L16.25,17.53C15.58,18.04 14.83,18.46 14,18.7V20.77C15.38,20.45 16.63,19.82 17.68,18.96L19.73,21L21,19.73L12,10.73M19,12C19,12.94 18.8,13.82 18.46,14.64L19.97,16.15C20.62,14.91 21,13.5 21,12C21,7.72 18,4.14 14,3.23V5.29C16.89,6.15 19,8.83 19,12M16.5,12C16.5,10.23 15.5,8.71 14,7.97V10.18L16.45,12.63C16.5,12.43 16.5,12.21 16.5,12Z"});var g2,O2,t5,A3,M2,d3,Z,p3,i5,o5=m(()=>{g2=globalThis,O2=g2.ShadowRoot&&(g2.ShadyCSS===void 0||g2.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,t5=Symbol(),A3=new WeakMap,M2=class{constructor(H,C,V){if(this._$cssResult$=!0,V!==t5)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=H,this.t=C}get styleSheet(){let H=this.o,C=this.t;if(O2&&H===void 0){let V=C!==void 0&&C.length===1;V&&(H=A3.get(C)),H===void 0&&((this.o=H=new CSSStyleSheet).replaceSync(this.cssText),V&&A3.set(C,H))}return H}toString(){return this.cssText}},d3=L=>new M2(typeof L=="string"?L:L+"",void 0,t5),Z=(L,...H)=>{let C=L.length===1?L[0]:H.reduce((V,M,e)=>V+(r=>{if(r._$cssResult$===!0)return r.cssText;if(typeof r=="number")return r;throw Error("Value passed to 'css' function must be a 'css' function result: "+r+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(M)+L[e+1],L[0]);return new M2(C,L,t5)},p3=(L,H)=>{if(O2)L.adoptedStyleSheets=H.map(C=>C instanceof CSSStyleSheet?C:C.styleSheet);else for(let C of H){let V=document.createElement("style"),M=g2.litNonce;M!==void 0&&V.setAttribute("nonce",M),V.textContent=C.cssText,L.appendChild(V)}},i5=O2?L=>L:L=>L instanceof CSSStyleSheet?(H=>{let C="";for(let V of H.cssRules)C+=V.cssText;return d3(C)})(L):L});var q0,J0,Y0,X0,C7,H7,k2,n3,V7,L7,e2,r2,y2,m3,e1,t2=m(()=>{o5();o5();({is:q0,defineProperty:J0,getOwnPropertyDescriptor:Y0,getOwnPropertyNames:X0,getOwnPropertySymbols:C7,getPrototypeOf:H7}=Object),k2=globalThis,n3=k2.trustedTypes,V7=n3?n3.emptyScript:"",L7=k2.reactiveElementPolyfillSupport,e2=(L,H)=>L,r2={toAttribute(L,H){switch(H){case Boolean:L=L?V7:null;break;case Object:case Array:L=L==null?L:JSON.stringify(L)}return L},fromAttribute(L,H){let C=L;switch(H){case Boolean:C=L!==null;break;case Number:C=L===null?null:Number(L);break;case Object:case Array:try{C=JSON.parse(L)}catch{C=null}}return C}},y2=(L,H)=>!q0(L,H),m3={attribute:!0,type:String,converter:r2,reflect:!1,useDefault:!1,hasChanged:y2};Symbol.metadata??=Symbol("metadata"),k2.litPropertyMetadata??=new WeakMap;e1=class extends HTMLElement{static addInitializer(H){this._$Ei(),(this.l??=[]).push(H)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(H,C=m3){if(C.state&&(C.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(H)&&((C=Object.create(C)).wrapped=!0),this.elementProperties.set(H,C),!C.noAccessor){let V=Symbol(),M=this.getPropertyDescriptor(H,V,C);M!==void 0&&J0(this.prototype,H,M)}}static getPropertyDescriptor(H,C,V){let{get:M,set:e}=Y0(this.prototype,H)??{get(){return this[C]},set(r){this[C]=r}};return{get:M,set(r){let t=M?.call(this);e?.call(this,r),this.requestUpdate(H,t,V)},configurable:!0,enumerable:!0}}static getPropertyOptions(H){return this.elementProperties.get(H)??m3}static _$Ei(){if(this.hasOwnProperty(e2("elementProperties")))return;let H=H7(this);H.finalize(),H.l!==void 0&&(this.l=[...H.l]),this.elementProperties=new Map(H.elementProperties)}static finalize(){if(this.hasOwnProperty(e2("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(e2("properties"))){let C=this.properties,V=[...X0(C),...C7(C)];for(let M of V)this.createProperty(M,C[M])}let H=this[Symbol.metadata];if(H!==null){let C=litPropertyMetadata.get(H);if(C!==void 0)for(let[V,M]of C)this.elementProperties.set(V,M)}this._$Eh=new Map;for(let[C,V]of this.elementProperties){let M=this._$Eu(C,V);M!==void 0&&this._$Eh.set(M,C)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(H){let C=[];if(Array.isArray(H)){let V=new Set(H.flat(1/0).reverse());for(let M of V)C.unshift(i5(M))}else H!==void 0&&C.push(i5(H));return C}static _$Eu(H,C){let V=C.attribute;return V===!1?void 0:typeof V=="string"?V:typeof H=="string"?H.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(H=>this.enableUpdating=H),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(H=>H(this))}addController(H){(this._$EO??=new Set).add(H),this.renderRoot!==void 0&&this.isConnected&&H.hostConnected?.()}removeController(H){this._$EO?.delete(H)}_$E_(){let H=new Map,C=this.constructor.elementProperties;for(let V of C.keys())this.hasOwnProperty(V)&&(H.set(V,this[V]),delete this[V]);H.size>0&&(this._$Ep=H)}createRenderRoot(){let H=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return p3(H,this.constructor.elementStyles),H}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(H=>H.hostConnected?.())}enableUpdating(H){}disconnectedCallback(){this._$EO?.forEach(H=>H.hostDisconnected?.())}attributeChangedCallback(H,C,V){this._$AK(H,V)}_$ET(H,C){let V=this.constructor.elementProperties.get(H),M=this.constructor._$Eu(H,V);if(M!==void 0&&V.reflect===!0){let e=(V.converter?.toAttribute!==void 0?V.converter:r2).toAttribute(C,V.type);this._$Em=H,e==null?this.removeAttribute(M):this.setAttribute(M,e),this._$Em=null}}_$AK(H,C){let V=this.constructor,M=V._$Eh.get(H);if(M!==void 0&&this._$Em!==M){let e=V.getPropertyOptions(M),r=typeof e.converter=="function"?{fromAttribute:e.converter}:e.converter?.fromAttribute!==void 0?e.converter:r2;this._$Em=M;let t=r.fromAttribute(C,e.type);this[M]=t??this._$Ej?.get(M)??t,this._$Em=null}}requestUpdate(H,C,V,M=!1,e){if(H!==void 0){let r=this.constructor;if(M===!1&&(e=this[H]),V??=r.getPropertyOptions(H),!((V.hasChanged??y2)(e,C)||V.useDefault&&V.reflect&&e===this._$Ej?.get(H)&&!this.hasAttribute(r._$Eu(H,V))))return;this.C(H,C,V)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(H,C,{useDefault:V,reflect:M,wrapped:e},r){V&&!(this._$Ej??=new Map).has(H)&&(this._$Ej.set(H,r??C??this[H]),e!==!0||r!==void 0)||(this._$AL.has(H)||(this.hasUpdated||V||(C=void 0),this._$AL.set(H,C)),M===!0&&this._$Em!==H&&(this._$Eq??=new Set).add(H))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(C){Promise.reject(C)}let H=this.scheduleUpdate();return H!=null&&await H,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[M,e]of this._$Ep)this[M]=e;this._$Ep=void 0}let V=this.constructor.elementProperties;if(V.size>0)for(let[M,e]of V){let{wrapped:r}=e,t=this[M];r!==!0||this._$AL.has(M)||t===void 0||this.C(M,void 0,e,t)}}let H=!1,C=this._$AL;try{H=this.shouldUpdate(C),H?(this.willUpdate(C),this._$EO?.forEach(V=>V.hostUpdate?.()),this.update(C)):this._$EM()}catch(V){throw H=!1,this._$EM(),V}H&&this._$AE(C)}willUpdate(H){}_$AE(H){this._$EO?.forEach(C=>C.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(H)),this.updated(H)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(H){return!0}update(H){this._$Eq&&=this._$Eq.forEach(C=>this._$ET(C,this[C])),this._$EM()}updated(H){}firstUpdated(H){}};e1.elementStyles=[],e1.shadowRootOptions={mode:"open"},e1[e2("elementProperties")]=new Map,e1[e2("finalized")]=new Map,L7?.({ReactiveElement:e1}),(k2.reactiveElementVersions??=[]).push("2.1.2")});function f3(L,H){if(!n5(L)||!L.hasOwnProperty("raw"))throw Error("invalid template strings array");return v3!==void 0?v3.createHTML(H):H}function y1(L,H,C=L,V){if(H===w)return H;let M=V!==void 0?C._$Co?.[V]:C._$Cl,e=a2(H)?void 0:H._$litDirective$;return M?.constructor!==e&&(M?._$AO?.(!1),e===void 0?M=void 0:(M=new e(L),M._$AT(L,C,V)),V!==void 0?(C._$Co??=[])[V]=M:C._$Cl=M),M!==void 0&&(H=y1(L,M._$AS(L,H.values),M,V)),H}var A5,l3,b2,v3,d5,r1,p5,M7,k1,o2,a2,n5,S3,a5,i2,x3,s3,g1,Z3,u3,h3,m5,o,J7,Y7,w,A,c3,O1,g3,A2,w2,E1,b1,B2,T2,P2,R2,O3,e7,k3,Y=m(()=>{A5=globalThis,l3=L=>L,b2=A5.trustedTypes,v3=b2?b2.createPolicy("lit-html",{createHTML:L=>L}):void 0,d5="$lit$",r1=`lit$${Math.random().toFixed(9).slice(2)}$`,p5="?"+r1,M7=`<${p5}>`,k1=document,o2=()=>k1.createComment(""),a2=L=>L===null||typeof L!="object"&&typeof L!="function",n5=Array.isArray,S3=L=>n5(L)||typeof L?.[Symbol.iterator]=="function",a5=`[ 	
\f\r]`,i2=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,x3=/-->/g,s3=/>/g,g1=RegExp(`>|${a5}(?:([^\\s"'>=/]+)(${a5}*=${a5}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Z3=/'/g,u3=/"/g,h3=/^(?:script|style|textarea|title)$/i,m5=L=>(H,...C)=>({_$litType$:L,strings:H,values:C}),o=m5(1),J7=m5(2),Y7=m5(3),w=Symbol.for("lit-noChange"),A=Symbol.for("lit-nothing"),c3=new WeakMap,O1=k1.createTreeWalker(k1,129);g3=(L,H)=>{let C=L.length-1,V=[],M,e=H===2?"<svg>":H===3?"<math>":"",r=i2;for(let t=0;t<C;t++){let i=L[t],a,p,n=-1,l=0;for(;l<i.length&&(r.lastIndex=l,p=r.exec(i),p!==null);)l=r.lastIndex,r===i2?p[1]==="!--"?r=x3:p[1]!==void 0?r=s3:p[2]!==void 0?(h3.test(p[2])&&(M=RegExp("</"+p[2],"g")),r=g1):p[3]!==void 0&&(r=g1):r===g1?p[0]===">"?(r=M??i2,n=-1):p[1]===void 0?n=-2:(n=r.lastIndex-p[2].length,a=p[1],r=p[3]===void 0?g1:p[3]==='"'?u3:Z3):r===u3||r===Z3?r=g1:r===x3||r===s3?r=i2:(r=g1,M=void 0);let c=r===g1&&L[t+1].startsWith("/>")?" ":"";e+=r===i2?i+M7:n>=0?(V.push(a),i.slice(0,n)+d5+i.slice(n)+r1+c):i+r1+(n===-2?t:c)}return[f3(L,e+(L[C]||"<?>")+(H===2?"</svg>":H===3?"</math>":"")),V]},A2=class L{constructor({strings:H,_$litType$:C},V){let M;this.parts=[];let e=0,r=0,t=H.length-1,i=this.parts,[a,p]=g3(H,C);if(this.el=L.createElement(a,V),O1.currentNode=this.el.content,C===2||C===3){let n=this.el.content.firstChild;n.replaceWith(...n.childNodes)}for(;(M=O1.nextNode())!==null&&i.length<t;){if(M.nodeType===1){if(M.hasAttributes())for(let n of M.getAttributeNames())if(n.endsWith(d5)){let l=p[r++],c=M.getAttribute(n).split(r1),h=/([.?@])?(.*)/.exec(l);i.push({type:1,index:e,name:h[2],strings:c,ctor:h[1]==="."?B2:h[1]==="?"?T2:h[1]==="@"?P2:b1}),M.removeAttribute(n)}else n.startsWith(r1)&&(i.push({type:6,index:e}),M.removeAttribute(n));if(h3.test(M.tagName)){let n=M.textContent.split(r1),l=n.length-1;if(l>0){M.textContent=b2?b2.emptyScript:"";for(let c=0;c<l;c++)M.append(n[c],o2()),O1.nextNode(),i.push({type:2,index:++e});M.append(n[l],o2())}}}else if(M.nodeType===8)if(M.data===p5)i.push({type:2,index:e});else{let n=-1;for(;(n=M.data.indexOf(r1,n+1))!==-1;)i.push({type:7,index:e}),n+=r1.length-1}e++}}static createElement(H,C){let V=k1.createElement("template");return V.innerHTML=H,V}};w2=class{constructor(H,C){this._$AV=[],this._$AN=void 0,this._$AD=H,this._$AM=C}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(H){let{el:{content:C},parts:V}=this._$AD,M=(H?.creationScope??k1).importNode(C,!0);O1.currentNode=M;let e=O1.nextNode(),r=0,t=0,i=V[0];for(;i!==void 0;){if(r===i.index){let a;i.type===2?a=new E1(e,e.nextSibling,this,H):i.type===1?a=new i.ctor(e,i.name,i.strings,this,H):i.type===6&&(a=new R2(e,this,H)),this._$AV.push(a),i=V[++t]}r!==i?.index&&(e=O1.nextNode(),r++)}return O1.currentNode=k1,M}p(H){let C=0;for(let V of this._$AV)V!==void 0&&(V.strings!==void 0?(V._$AI(H,V,C),C+=V.strings.length-2):V._$AI(H[C])),C++}},E1=class L{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(H,C,V,M){this.type=2,this._$AH=A,this._$AN=void 0,this._$AA=H,this._$AB=C,this._$AM=V,this.options=M,this._$Cv=M?.isConnected??!0}get parentNode(){let H=this._$AA.parentNode,C=this._$AM;return C!==void 0&&H?.nodeType===11&&(H=C.parentNode),H}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(H,C=this){H=y1(this,H,C),a2(H)?H===A||H==null||H===""?(this._$AH!==A&&this._$AR(),this._$AH=A):H!==this._$AH&&H!==w&&this._(H):H._$litType$!==void 0?this.$(H):H.nodeType!==void 0?this.T(H):S3(H)?this.k(H):this._(H)}O(H){return this._$AA.parentNode.insertBefore(H,this._$AB)}T(H){this._$AH!==H&&(this._$AR(),this._$AH=this.O(H))}_(H){this._$AH!==A&&a2(this._$AH)?this._$AA.nextSibling.data=H:this.T(k1.createTextNode(H)),this._$AH=H}$(H){let{values:C,_$litType$:V}=H,M=typeof V=="number"?this._$AC(H):(V.el===void 0&&(V.el=A2.createElement(f3(V.h,V.h[0]),this.options)),V);if(this._$AH?._$AD===M)this._$AH.p(C);else{let e=new w2(M,this),r=e.u(this.options);e.p(C),this.T(r),this._$AH=e}}_$AC(H){let C=c3.get(H.strings);return C===void 0&&c3.set(H.strings,C=new A2(H)),C}k(H){n5(this._$AH)||(this._$AH=[],this._$AR());let C=this._$AH,V,M=0;for(let e of H)M===C.length?C.push(V=new L(this.O(o2()),this.O(o2()),this,this.options)):V=C[M],V._$AI(e),M++;M<C.length&&(this._$AR(V&&V._$AB.nextSibling,M),C.length=M)}_$AR(H=this._$AA.nextSibling,C){for(this._$AP?.(!1,!0,C);H!==this._$AB;){let V=l3(H).nextSibling;l3(H).remove(),H=V}}setConnected(H){this._$AM===void 0&&(this._$Cv=H,this._$AP?.(H))}},b1=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(H,C,V,M,e){this.type=1,this._$AH=A,this._$AN=void 0,this.element=H,this.name=C,this._$AM=M,this.options=e,V.length>2||V[0]!==""||V[1]!==""?(this._$AH=Array(V.length-1).fill(new String),this.strings=V):this._$AH=A}_$AI(H,C=this,V,M){let e=this.strings,r=!1;if(e===void 0)H=y1(this,H,C,0),r=!a2(H)||H!==this._$AH&&H!==w,r&&(this._$AH=H);else{let t=H,i,a;for(H=e[0],i=0;i<e.length-1;i++)a=y1(this,t[V+i],C,i),a===w&&(a=this._$AH[i]),r||=!a2(a)||a!==this._$AH[i],a===A?H=A:H!==A&&(H+=(a??"")+e[i+1]),this._$AH[i]=a}r&&!M&&this.j(H)}j(H){H===A?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,H??"")}},B2=class extends b1{constructor(){super(...arguments),this.type=3}j(H){this.element[this.name]=H===A?void 0:H}},T2=class extends b1{constructor(){super(...arguments),this.type=4}j(H){this.element.toggleAttribute(this.name,!!H&&H!==A)}},P2=class extends b1{constructor(H,C,V,M,e){super(H,C,V,M,e),this.type=5}_$AI(H,C=this){if((H=y1(this,H,C,0)??A)===w)return;let V=this._$AH,M=H===A&&V!==A||H.capture!==V.capture||H.once!==V.once||H.passive!==V.passive,e=H!==A&&(V===A||M);M&&this.element.removeEventListener(this.name,this,V),e&&this.element.addEventListener(this.name,this,H),this._$AH=H}handleEvent(H){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,H):this._$AH.handleEvent(H)}},R2=class{constructor(H,C,V){this.element=H,this.type=6,this._$AN=void 0,this._$AM=C,this.options=V}get _$AU(){return this._$AM._$AU}_$AI(H){y1(this,H)}},O3={M:d5,P:r1,A:p5,C:1,L:g3,R:w2,D:S3,V:y1,I:E1,H:b1,N:T2,U:P2,B:B2,F:R2},e7=A5.litHtmlPolyfillSupport;e7?.(A2,E1),(A5.litHtmlVersions??=[]).push("3.3.3");k3=(L,H,C)=>{let V=C?.renderBefore??H,M=V._$litPart$;if(M===void 0){let e=C?.renderBefore??null;V._$litPart$=M=new E1(H.insertBefore(o2(),e),e,void 0,C??{})}return M._$AI(L),M}});var l5,W,r7,y3=m(()=>{t2();t2();Y();Y();l5=globalThis,W=class extends e1{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let H=super.createRenderRoot();return this.renderOptions.renderBefore??=H.firstChild,H}update(H){let C=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(H),this._$Do=k3(C,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return w}};W._$litElement$=!0,W.finalized=!0,l5.litElementHydrateSupport?.({LitElement:W});r7=l5.litElementPolyfillSupport;r7?.({LitElement:W});(l5.litElementVersions??=[]).push("4.2.2")});var b3=m(()=>{});var O=m(()=>{t2();Y();y3();b3()});var S,w3=m(()=>{S=L=>(H,C)=>{C!==void 0?C.addInitializer(()=>{customElements.define(L,H)}):customElements.define(L,H)}});function v(L){return(H,C)=>typeof C=="object"?i7(L,H,C):((V,M,e)=>{let r=M.hasOwnProperty(e);return M.constructor.createProperty(e,V),r?Object.getOwnPropertyDescriptor(M,e):void 0})(L,H,C)}var t7,i7,v5=m(()=>{t2();t7={attribute:!0,type:String,converter:r2,reflect:!1,hasChanged:y2},i7=(L=t7,H,C)=>{let{kind:V,metadata:M}=C,e=globalThis.litPropertyMetadata.get(M);if(e===void 0&&globalThis.litPropertyMetadata.set(M,e=new Map),V==="setter"&&((L=Object.create(L)).wrapped=!0),e.set(C.name,L),V==="accessor"){let{name:r}=C;return{set(t){let i=H.get.call(this);H.set.call(this,t),this.requestUpdate(r,i,L,!0,t)},init(t){return t!==void 0&&this.C(r,void 0,L,t),t}}}if(V==="setter"){let{name:r}=C;return function(t){let i=this[r];H.call(this,t),this.requestUpdate(r,i,L,!0,t)}}throw Error("Unsupported decorator location: "+V)}});function u(L){return v({...L,state:!0,attribute:!1})}var B3=m(()=>{v5();});var T3=m(()=>{});var D1=m(()=>{});var P3=m(()=>{D1();});var R3=m(()=>{D1();});var F3=m(()=>{D1();});var _3=m(()=>{D1();});var E3=m(()=>{D1();});var T=m(()=>{w3();v5();B3();T3();P3();R3();F3();_3();E3()});var G,X,I,$1=m(()=>{G={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},X=L=>(...H)=>({_$litDirective$:L,values:H}),I=class{constructor(H){}get _$AU(){return this._$AM._$AU}_$AT(H,C,V){this._$Ct=H,this._$AM=C,this._$Ci=V}_$AS(H,C){return this.update(H,C)}update(H,C){return this.render(...C)}}});var o7,D3,N3,$3,N1,x1,a7,W1,W3,_2,E2=m(()=>{Y();({I:o7}=O3),D3=L=>L,N3=L=>L.strings===void 0,$3=()=>document.createComment(""),N1=(L,H,C)=>{let V=L._$AA.parentNode,M=H===void 0?L._$AB:H._$AA;if(C===void 0){let e=V.insertBefore($3(),M),r=V.insertBefore($3(),M);C=new o7(e,r,L,L.options)}else{let e=C._$AB.nextSibling,r=C._$AM,t=r!==L;if(t){let i;C._$AQ?.(L),C._$AM=L,C._$AP!==void 0&&(i=L._$AU)!==r._$AU&&C._$AP(i)}if(e!==M||t){let i=C._$AA;for(;i!==e;){let a=D3(i).nextSibling;D3(V).insertBefore(i,M),i=a}}}return C},x1=(L,H,C=L)=>(L._$AI(H,C),L),a7={},W1=(L,H=a7)=>L._$AH=H,W3=L=>L._$AH,_2=L=>{L._$AR(),L._$AA.remove()}});var I1,I3=m(()=>{Y();$1();E2();I1=X(class extends I{constructor(){super(...arguments),this.key=A}render(L,H){return this.key=L,H}update(L,[H,C]){return H!==this.key&&(W1(L),this.key=H),C}})});var D2=m(()=>{I3()});var s1,t1,i1,$2,U1,z1,Z1=m(()=>{"use strict";s1="nec-display-card",t1="nec-wall-card",i1="nec-site-card",$2="nec-card-editor",U1="nec-display",z1=["area","model","serial","firmware","address","hours","temperature","health","last_backup"]});async function Q(L,H,C,{responds:V=!1}={}){let[M,e]=H.split(".");return(await L.callWS({type:"call_service",domain:M,service:e,service_data:C,return_response:V})).response}function b(L,H,C={}){L.dispatchEvent(new CustomEvent(H,{detail:C,bubbles:!0,composed:!0}))}function N2(L,H){return L.length===H.length&&L.every((C,V)=>C===H[V])}var y,B=m(()=>{"use strict";y="nec_display"});function z3({entities:L}){let H=U3.get(L);if(!H){U3.set(L,H={byDevice:new Map,players:[]});let{byDevice:C,players:V}=H;for(let M of Object.values(L))M.platform===y&&(C.set(M.device_id,[...C.get(M.device_id)??[],M]),M.entity_id.startsWith("media_player.")&&V.push(M.entity_id))}return H}function x5(L,H){return z3(L).byDevice.get(L.entities[H]?.device_id)??[]}function s5(L){return z3(L).players}function Z5({entities:L,devices:H,areas:C},V){let{area_id:M,device_id:e=""}=L[V]??{};return C[M??H[e]?.area_id??""]?.name}function w1(L,H){return x5(L,H).map(C=>L.states[C.entity_id])}function d2(L,H){return L.entities[H]?.platform!==y||!H.startsWith("media_player.")?void 0:L.states[H]?.attributes.group_entities??x5(L,H).some(V=>V.translation_key==="wall_problem")?"wall":"display"}function u1(L,H){return s5(L).filter(C=>d2(L,C)===H)}function P(L,H){let[C,V]=[L.states[H],L.entities[H]];if(!C||V?.platform!==y)return;let M=(e,...r)=>x5(L,H).filter(t=>r.includes(t.translation_key??"")).filter(t=>t.entity_id.startsWith(`${e}.`)).flatMap(t=>L.states[t.entity_id]??[]);return{id:H,name:C.attributes.friendly_name??H,area:Z5(L,H),device:L.devices[V.device_id??""],player:C,backlight:M("number","backlight")[0],remote:M("remote","remote")[0],signal:M("binary_sensor","signal")[0],problem:M("binary_sensor","problem","wall_problem")[0],hours:M("sensor","power_on_time")[0],calendar:M("calendar","schedule")[0],temperatures:M("sensor","temperature")}}function N(L){return L.player.state==="on"}function F(L){return L.player.state!=="unavailable"}function G1(L){let H=Number.parseFloat(L?.state??"");return Number.isFinite(H)?H:void 0}var U3,_=m(()=>{"use strict";B();U3=new WeakMap});var G3,Q3=m(()=>{"use strict";G3={display_card:"NEC-Display",display_card_description:"Ein/Aus, Quelle, Lautstärke, Fernbedienung und alle Einstellungen eines Displays.",wall_card:"NEC-Videowand",wall_card_description:"Die Kacheln einer Videowand als Wärmebild, mit gemeinsamer Steuerung.",site_card:"NEC-Standort",site_card_description:"Eine Tabelle aller Displays, mit Sicherungen und CSV-Export.",dashboard_card:"NEC-Displays",dashboard_card_description:"Alle Displays und Videowände, immer aktuell.",display:"Display",wall:"Videowand",show_remote:"Fernbedienung anzeigen",show_settings:"Einstellungen anbieten",show_controls:"Steuerung anzeigen",columns:"Spalten",bad_option:"Die Option „{option}“ hat einen Wert, den diese Karte nicht verwenden kann.",choose_display:"Wähle im Editor dieser Karte ein Display.",not_a_display:"{entity} ist kein Display der Integration NEC Display.",not_a_wall:"{entity} ist keine Videowand der Integration NEC Display.",no_displays:"Noch keine Displays. Füge eines unter Einstellungen → Geräte & Dienste hinzu.",displays:"Displays",site:"Standort",schedules:"Zeitpläne",no_schedules:"Ein Display mit Zeitplänen erscheint hier einige Minuten, nachdem es zum ersten Mal an ist.",first_sensors:"Temperatur am ersten Sensor jedes Displays",apply:"Anwenden",back:"Zurück",cancel:"Abbrechen",close:"Schließen",on:"An",off:"Aus",reading:"Wird gelesen",waiting:"Warten auf das Display",unauthorized:"Dein Benutzer darf das nicht.",disconnected:"Die Verbindung zu Home Assistant brach vor der Antwort ab.",starting:"Startet …",switching:"Schaltet um …",kept:"Für den nächsten Start vorgemerkt",kept_hint:"Deine Änderungen sind für den nächsten Start vorgemerkt.",signal:"Signal",no_signal:"Kein Signal",no_fault:"Kein Fehler",fault_code:"Fehler {code}",dead:"Antwortet nicht",hot:"Zu heiß",turn_on:"Einschalten",turn_off:"Ausschalten",source:"Quelle",volume:"Lautstärke",mute:"Stumm",backlight:"Hintergrundbeleuchtung",remote:"Fernbedienung",key_menu:"Menü",key_exit:"Verlassen",key_up:"Nach oben",key_down:"Nach unten",key_left:"Nach links",key_right:"Nach rechts",key_ok:"OK",key_input:"Nächster Eingang",key_info:"Info",settings:"Einstellungen",read_again:"Neu lesen",settings_while_off:"Das Display ist aus, daher lassen sich seine Einstellungen nicht lesen. Änderungen werden für den nächsten Start vorgemerkt.",no_settings_yet:"Die Einstellungen erscheinen, sobald das Display kurz eingeschaltet war.",guarded:"Für Administratoren",confirm_setting:"{setting} auf {value} ändern?",guarded_warning:"Das kann die Bedienung von {name} sperren, die Verbindung zu Home Assistant trennen oder dem Slot-Computer den Strom nehmen.",change:"Ändern",topic_picture:"Bild",topic_audio:"Ton",topic_second_picture:"Zweites Bild",topic_tile_matrix:"Kachelmatrix",topic_power:"Energie",topic_hdmi:"HDMI",topic_slot_computer:"Slot-Computer",topic_cooling:"Kühlung",topic_room:"Raum",topic_protection:"Schutz",topic_clock:"Uhr",topic_menu:"Menü",no_wall:"Es gibt noch keine Videowand.",new_wall:"Neue Videowand anordnen",lay_out:"Anordnung ändern",wall_created:"„{name}“ ist angeordnet.",not_laid_out:"Nach Monitor-ID geordnet",not_placed:"Nicht Teil des Bildes",place:"Zeile {row}, Spalte {column}",missing:"Fehlt",other_input:"Auf anderem Eingang",off_alone:"Aus, anders als die übrigen",on_alone:"An, anders als die übrigen",tile_count:"{count} Kacheln",size:"Größe",size_of:"{columns} breit, {rows} hoch",choose_size:"Wähle die Größe als Spalten × Zeilen. Danach geben die Displays nacheinander ein Zeichen.",tap_place:"Tippe auf den Platz des Displays, das ID {id} zeigt oder blinkt: {name}.",no_sign_while_off:"{name} kann erst ein Zeichen geben, wenn es an ist.",all_placed:"Alle Plätze sind belegt. Tippe auf eine Kachel, um sie zu versetzen.",show_again:"Noch einmal zeigen",skip:"Nicht in dieser Wand",fill:"Der Reihe nach füllen",compensation:"Rahmen ausgleichen",take_apart:"Auflösen",take_apart_warning:"Jedes Display zeigt wieder ein ganzes Bild. Eine Videowand mit eigenem Namen wird samt ihren Entitäten entfernt.",name:"Name",area:"Bereich",model:"Modell",serial:"Seriennummer",firmware:"Firmware",address:"Adresse",hours:"Stunden",temperature:"Höchste Temperatur",health:"Zustand",last_backup:"Letzte Sicherung",display_count:"1 Display|{count} Displays",trouble_count:"1 auffällig|{count} auffällig",ticked_count:"{count} ausgewählt",tick_hint:"Für Sicherungen auswählen",tick:"{name} auswählen",tick_all:"Alle auswählen",export:"CSV exportieren",back_up:"Sichern",back_up_hint:"Liest alle Einstellungen und speichert sie in Home Assistant. Eine gleichnamige Sicherung wird ersetzt.",back_up_field:"Name",compare:"Vergleichen",compare_hint:"Liest alle Einstellungen und listet die abweichenden auf. Nichts wird geändert.",compare_field:"Vergleichen mit",restore:"Wiederherstellen",restore_hint:"Sichert die aktuellen Einstellungen und überschreibt dann die, die von der Sicherung abweichen.",restore_field:"Sicherung",also_restore:"Außerdem wiederherstellen",also_restore_hint:"Diese können die Bedienung sperren oder die Verbindung trennen. Platz und Kalibrierung gehen immer an das Display zurück, von dem sie stammen.",own_backups:"Eigene Sicherungen",other_backups:"Sicherungen anderer Displays",no_backups:"Es gibt noch keine Sicherung.",done_count:"{done} von {count} fertig",goes_on:"Das läuft weiter, wenn du den Dialog schließt.",saved:"Als „{name}“ gespeichert.",saved_before:"Die vorherigen Einstellungen sind als „{name}“ gespeichert.",no_differences:"Keine Unterschiede.",setting:"Einstellung",now:"Jetzt",result:"Ergebnis",restored:"Wiederhergestellt",restored_count:"1 Einstellung wurde wiederhergestellt.|{count} Einstellungen wurden wiederhergestellt.",failed_count:"{count} fehlgeschlagen.",not_taken:"Fehlgeschlagen: ist {found} statt {wanted}",not_included:"Nicht geändert: {kind}",skipped_other_model:"Nicht geändert: von einem anderen Modell",skipped_other_preset:"Nicht geändert: für eine andere Farbvoreinstellung",skipped_unsupported:"Nicht geändert: das Display bietet sie gerade nicht",schedule:"Zeitplan {number}",holiday:"Feiertag {number}",input_name:"Name von {input}"}});var W2,K3=m(()=>{"use strict";W2={display_card:"NEC display",display_card_description:"Power, source, volume, remote and all settings of one display.",wall_card:"NEC video wall",wall_card_description:"A wall's tiles as a heat map, with controls for all of them.",site_card:"NEC site",site_card_description:"A table of all displays, with backups and CSV export.",dashboard_card:"NEC displays",dashboard_card_description:"All your displays and video walls, kept up to date.",display:"Display",wall:"Video wall",show_remote:"Show the remote",show_settings:"Offer the settings",show_controls:"Show the controls",columns:"Columns",bad_option:"The option “{option}” has a value that this card cannot use.",choose_display:"Choose a display in this card's editor.",not_a_display:"{entity} is not a display of the NEC Display integration.",not_a_wall:"{entity} is not a video wall of the NEC Display integration.",no_displays:"No displays yet. Add one under Settings → Devices & services.",displays:"Displays",site:"Site",schedules:"Schedules",no_schedules:"A display that has schedules appears here a few minutes after it is first on.",first_sensors:"Temperature at each display's first sensor",apply:"Apply",back:"Back",cancel:"Cancel",close:"Close",on:"On",off:"Off",reading:"Reading",waiting:"Waiting for the display",unauthorized:"Your user is not allowed to do this.",disconnected:"The connection to Home Assistant was lost before it answered.",starting:"Starting…",switching:"Switching…",kept:"Kept for the next start",kept_hint:"Your changes are kept for the next start.",signal:"Signal",no_signal:"No signal",no_fault:"No fault",fault_code:"Fault {code}",dead:"Not answering",hot:"Too hot",turn_on:"Turn on",turn_off:"Turn off",source:"Source",volume:"Volume",mute:"Mute",backlight:"Backlight",remote:"Remote",key_menu:"Menu",key_exit:"Exit",key_up:"Up",key_down:"Down",key_left:"Left",key_right:"Right",key_ok:"OK",key_input:"Next input",key_info:"Info",settings:"Settings",read_again:"Read again",settings_while_off:"The display is off, so its settings cannot be read. Changes are kept for the next start.",no_settings_yet:"The settings appear once the display has been on for a moment.",guarded:"For administrators",confirm_setting:"Change {setting} to {value}?",guarded_warning:"This can lock people out of {name}, cut its link to Home Assistant, or cut the power of its slot computer.",change:"Change",topic_picture:"Picture",topic_audio:"Audio",topic_second_picture:"Second picture",topic_tile_matrix:"Tile matrix",topic_power:"Power",topic_hdmi:"HDMI",topic_slot_computer:"Slot computer",topic_cooling:"Cooling",topic_room:"Room",topic_protection:"Protection",topic_clock:"Clock",topic_menu:"Menu",no_wall:"There is no video wall yet.",new_wall:"Lay out a new wall",lay_out:"Change the layout",wall_created:"“{name}” is laid out.",not_laid_out:"In order of monitor ID",not_placed:"Not part of the picture",place:"Row {row}, column {column}",missing:"Missing",other_input:"On another input",off_alone:"Off, unlike the others",on_alone:"On, unlike the others",tile_count:"{count} tiles",size:"Size",size_of:"{columns} wide, {rows} high",choose_size:"Choose the size, as columns × rows. The displays then show a sign, one after another.",tap_place:"Tap the place of the display that shows ID {id} or blinks: {name}.",no_sign_while_off:"{name} cannot show a sign until it is on.",all_placed:"Every place is filled. Tap a tile to move it.",show_again:"Show again",skip:"Not in this wall",fill:"Fill in order",compensation:"Allow for the bezels",take_apart:"Take apart",take_apart_warning:"Each display shows a whole picture again. A wall with a name of its own is removed, with its entities.",name:"Name",area:"Area",model:"Model",serial:"Serial number",firmware:"Firmware",address:"Address",hours:"Hours",temperature:"Highest temperature",health:"Health",last_backup:"Last backup",display_count:"1 display|{count} displays",trouble_count:"1 needs attention|{count} need attention",ticked_count:"{count} ticked",tick_hint:"Tick some to work with backups",tick:"Select {name}",tick_all:"Select all",export:"Export CSV",back_up:"Back up",back_up_hint:"Reads all settings and stores them in Home Assistant. It replaces a backup of the same name.",back_up_field:"Name",compare:"Compare",compare_hint:"Reads all settings and lists those that differ. Nothing is changed.",compare_field:"Compare with",restore:"Restore",restore_hint:"Saves the present settings, and then overwrites those that differ from the backup.",restore_field:"Backup",also_restore:"Also restore",also_restore_hint:"These can lock people out or cut the link. Place and calibration always return to the display that they came from.",own_backups:"Own backups",other_backups:"Other displays' backups",no_backups:"There is no backup yet.",done_count:"{done} of {count} done",goes_on:"This goes on if you close the dialog.",saved:"Saved as “{name}”.",saved_before:"The earlier settings are saved as “{name}”.",no_differences:"No differences.",setting:"Setting",now:"Now",result:"Result",restored:"Restored",restored_count:"1 setting was restored.|{count} settings were restored.",failed_count:"{count} failed.",not_taken:"Failed: is {found}, not {wanted}",not_included:"Left alone: {kind}",skipped_other_model:"Left alone: from another model",skipped_other_preset:"Left alone: for another color preset",skipped_unsupported:"Left alone: the display does not have it now",schedule:"Schedule {number}",holiday:"Holiday {number}",input_name:"Name of {input}"}});var j3,q3=m(()=>{"use strict";j3={display_card:"NEC ディスプレイ",display_card_description:"1 台のディスプレイの電源、入力、音量、リモコンとすべての設定。",wall_card:"NEC ビデオウォール",wall_card_description:"ウォールの各タイルをヒートマップで表示し、まとめて操作します。",site_card:"NEC サイト",site_card_description:"全ディスプレイの一覧表。バックアップと CSV 出力ができます。",dashboard_card:"NEC ディスプレイ",dashboard_card_description:"すべてのディスプレイとビデオウォールを自動で並べます。",display:"ディスプレイ",wall:"ビデオウォール",show_remote:"リモコンを表示",show_settings:"設定ボタンを表示",show_controls:"操作部を表示",columns:"列",bad_option:"オプション「{option}」の値はこのカードでは使えません。",choose_display:"カードのエディターでディスプレイを選んでください。",not_a_display:"{entity} は NEC Display 統合のディスプレイではありません。",not_a_wall:"{entity} は NEC Display 統合のビデオウォールではありません。",no_displays:"ディスプレイがありません。設定 → デバイスとサービス から追加してください。",displays:"ディスプレイ",site:"サイト",schedules:"スケジュール",no_schedules:"スケジュール機能のあるディスプレイは、初めて電源が入ってから数分後にここに表示されます。",first_sensors:"各ディスプレイの第 1 センサーの温度",apply:"適用",back:"戻る",cancel:"キャンセル",close:"閉じる",on:"オン",off:"オフ",reading:"読み取り中",waiting:"ディスプレイの応答待ち",unauthorized:"この操作を行う権限がありません。",disconnected:"応答の前に Home Assistant との接続が切れました。",starting:"起動中…",switching:"切り替え中…",kept:"次回の起動時に適用",kept_hint:"変更は次回の起動時に適用されます。",signal:"信号あり",no_signal:"信号なし",no_fault:"異常なし",fault_code:"異常 {code}",dead:"応答なし",hot:"高温",turn_on:"電源オン",turn_off:"電源オフ",source:"入力",volume:"音量",mute:"消音",backlight:"バックライト",remote:"リモコン",key_menu:"メニュー",key_exit:"終了",key_up:"上",key_down:"下",key_left:"左",key_right:"右",key_ok:"OK",key_input:"入力切替",key_info:"情報",settings:"設定",read_again:"再読み取り",settings_while_off:"電源がオフのため設定を読み取れません。変更は次回の起動時に適用されます。",no_settings_yet:"電源を入れてしばらくすると設定が表示されます。",guarded:"管理者のみ",confirm_setting:"{setting} を {value} に変更しますか？",guarded_warning:"{name} が操作できなくなる、Home Assistant との接続が切れる、またはスロットコンピューターの電源が切れるおそれがあります。",change:"変更",topic_picture:"映像",topic_audio:"音声",topic_second_picture:"子画面",topic_tile_matrix:"タイルマトリクス",topic_power:"電源",topic_hdmi:"HDMI",topic_slot_computer:"スロットコンピューター",topic_cooling:"冷却",topic_room:"室内センサー",topic_protection:"保護",topic_clock:"時計",topic_menu:"メニュー",no_wall:"ビデオウォールはまだありません。",new_wall:"新しいウォールを配置",lay_out:"配置を変更",wall_created:"「{name}」を配置しました。",not_laid_out:"モニター ID 順",not_placed:"配置に含まれていないディスプレイ",place:"{row} 行 {column} 列",missing:"未設定",other_input:"入力が異なります",off_alone:"ほかと異なりオフ",on_alone:"ほかと異なりオン",tile_count:"{count} 面",size:"サイズ",size_of:"横 {columns}、縦 {rows}",choose_size:"サイズ（列 × 行）を選んでください。その後、ディスプレイが 1 台ずつ合図を表示します。",tap_place:"ID {id} を表示または点滅しているディスプレイ（{name}）の位置をタップしてください。",no_sign_while_off:"{name} は電源を入れるまで合図を表示できません。",all_placed:"すべて配置しました。移動するにはタイルをタップしてください。",show_again:"もう一度表示",skip:"このウォールにはない",fill:"順番に埋める",compensation:"ベゼル補正",take_apart:"解除",take_apart_warning:"各ディスプレイは全体の映像表示に戻ります。名前付きのウォールはエンティティとともに削除されます。",name:"名前",area:"エリア",model:"モデル",serial:"シリアル番号",firmware:"ファームウェア",address:"アドレス",hours:"稼働時間",temperature:"最高温度",health:"状態",last_backup:"最終バックアップ",display_count:"{count} 台",trouble_count:"要確認 {count} 台",ticked_count:"{count} 台を選択中",tick_hint:"バックアップするには選択してください",tick:"{name} を選択",tick_all:"すべて選択",export:"CSV を出力",back_up:"バックアップ",back_up_hint:"すべての設定を読み取り、Home Assistant に保存します。同じ名前のバックアップは置き換えられます。",back_up_field:"名前",compare:"比較",compare_hint:"すべての設定を読み取り、異なるものを一覧にします。設定は変更されません。",compare_field:"比較対象",restore:"復元",restore_hint:"現在の設定を保存してから、バックアップと異なる設定を上書きします。",restore_field:"バックアップ",also_restore:"追加で復元する項目",also_restore_hint:"操作不能や接続断の原因になることがあります。配置とキャリブレーションは、元のディスプレイには常に復元されます。",own_backups:"このディスプレイのバックアップ",other_backups:"ほかのディスプレイのバックアップ",no_backups:"バックアップはまだありません。",done_count:"{count} 台中 {done} 台完了",goes_on:"ダイアログを閉じても処理は続きます。",saved:"「{name}」として保存しました。",saved_before:"以前の設定は「{name}」として保存されています。",no_differences:"違いはありません。",setting:"設定",now:"現在",result:"結果",restored:"復元済み",restored_count:"{count} 件の設定を復元しました。",failed_count:"{count} 件は失敗しました。",not_taken:"失敗: {wanted} ではなく {found} です",not_included:"変更なし: {kind}",skipped_other_model:"変更なし: 別のモデルの値",skipped_other_preset:"変更なし: 別のカラープリセット用",skipped_unsupported:"変更なし: 現在は利用できません",schedule:"スケジュール {number}",holiday:"休日 {number}",input_name:"{input} の名前"}});function J3(L){return L in W2}function s(L,H,C={}){let[V="",M=V]=(A7[L.slice(0,2)]??W2)[H].split("|");return(C.count===1?V:M).replace(/\{(\w+)\}/g,(r,t)=>String(C[t]??""))}var A7,U=m(()=>{"use strict";Q3();K3();q3();A7={en:W2,de:G3,ja:j3}});function U2(L,H){let[C,V]=Y3[H]??[0,1];return L*V+C}function c1(L){return L.temperatures.flatMap(C=>{let V=G1(C),[M,e]=Y3[C.attributes.unit_of_measurement??""]??[0,1];return V===void 0?[]:{state:C,value:V,celsius:(V-M)/e}}).sort((C,V)=>V.celsius-C.celsius)[0]}function p7(L,H){let{faults:C=[],codes:V=[]}=H?.state==="on"?H.attributes:{},M=`component.${y}.entity.binary_sensor.problem.state_attributes.faults.state`;return C.map((e,r)=>({kind:d7.includes(e)?"hot":"faulty",text:L.localize(`${M}.${e}`)||s(L.language,"fault_code",{code:V[r]??""})}))}function Q1(L,H){let C=e=>({kind:e,text:s(L.language,e)});if(!F(H))return[C("dead")];let V=p7(L,H.problem);return Math.round(10*(c1(H)?.celsius??0))>=10*p2&&!V.some(e=>e.kind==="hot")&&V.push(C("hot")),N(H)&&H.signal?.state==="off"&&V.push(C("no_signal")),V.sort((e,r)=>I2.indexOf(e.kind)-I2.indexOf(r.kind))}function C1(L,{player:H}){let{activity:C}=H.attributes;return C?s(L.language,C):L.formatEntityState(H)}var p2,d7,I2,Y3,B1=m(()=>{"use strict";U();_();B();p2=60,d7=["overheated_dimmed","overheated_shutdown","temperature_threshold"],I2=["dead","faulty","hot","no_signal","differs"],Y3={"°F":[32,1.8],K:[273.15,1]}});function u5(L,H){return H==="system"?void 0:n7[H]??L.locale.language}function T1(L,H){let C=L.locale.number_format;return H.toLocaleString(u5(L,C),{useGrouping:C!=="none"})}function K1(L,H,C){let V=!C||C==="%"&&L.language!=="de";return`${T1(L,H)}${V?"":" "}${C??""}`}function X3(L){return L.locale.time_zone==="server"?L.config.time_zone:void 0}function z2(L,H){let{date_format:C,time_format:V}=L.locale,[M,e]=[new Date(H),X3(L)],r=M.toLocaleDateString(u5(L,C),{timeZone:e}),t=M.toLocaleTimeString(u5(L,V),{timeZone:e,timeStyle:"short",hourCycle:m7[V]});return`${r} ${t}`}function P1(L,H){return H.toLocaleString("sv",{timeZone:X3(L)}).slice(0,16)}async function G2(L,H){let C=H??{},{code:V,message:M,translation_domain:e,translation_key:r}=C;if(V==="unauthorized"||M==="Unauthorized")return s(L.language,"unauthorized");if(!M)return s(L.language,"disconnected");if(!e||!r)return M;let t=await L.loadBackendTranslation("exceptions",e),i=`component.${e}.exceptions.${r}.message`;return t(i,C.translation_placeholders)||M}function H1(L,H){return L.localize(`component.${y}.${H}`)}var n7,m7,V1=m(()=>{"use strict";U();B();n7={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",DMY:"en-GB",MDY:"en-US",YMD:"sv"},m7={12:"h12",24:"h23"}});function x(L,H){return o`<svg
class="icon"
viewBox="0 0 24 24"
role=${H?"img":"presentation"}
aria-label=${H??A}
>
<path d=${L}></path>
</svg>`}function o1(L,H,C){return o`<button class="round" title=${H} aria-label=${H} @click=${C}>
${x(L)}
</button>`}function f(L){return o`<span
class="spinner"
role=${L?"img":"presentation"}
aria-label=${L??A}
></span>`}function n2(L){return o`<span class="kept" title=${L}>${x(z5,L)}</span>`}var S1,R=m(()=>{"use strict";D();O();S1={dead:Y5,faulty:R5,hot:q5,no_signal:i3,differs:H3}});var k,K=m(()=>{"use strict";D();O();T();V1();U();R();k=class extends W{constructor(){super(...arguments);this.asked=new Map}shouldUpdate(C){return C.has("hass")||this.hasUpdated}t(C,V){return s(this.hass.language,C,V)}get isAdmin(){return this.hass.user?.is_admin??!1}isWaiting(C){return this.asked.has(C)}shown(C,V){return this.isWaiting(C)?this.asked.get(C)?.value:V}async ask(C,V,M){let e={value:V};this.asked.set(C,e),this.error=void 0,this.requestUpdate();try{await M()}catch(r){this.error=await G2(this.hass,r)}finally{this.asked.get(C)===e&&this.asked.delete(C),this.requestUpdate()}}renderError(){return this.error?o`<div class="notice bad" role="alert">
${x(u2)}<span>${this.error}</span>
${o1(S2,this.t("close"),()=>this.error=void 0)}
</div>`:A}};d([v({attribute:!1})],k.prototype,"hass",2),d([u()],k.prototype,"error",2)});var l7,a1,Q2=m(()=>{"use strict";O();T();Z1();B();U();K();R();l7=["entity","selector"],a1=class extends k{constructor(){super(...arguments);this.config={type:""};this.drawn=[];this.isDirty=!0}static getConfigElement(){return document.createElement($2)}setConfig(C){let{entity:V,name:M,columns:e}=C,r={entity:!V||typeof V=="string"&&V.startsWith("media_player."),name:typeof M!="object"||M===null,columns:!e||Array.isArray(e)},[t]=Object.entries(r).find(([,i])=>!i)??[];if(t)throw new Error(s(document.documentElement.lang,"bad_option",{option:t}));this.config=C}getCardSize(){return 7}getGridOptions(){return{columns:12,min_columns:9}}requestUpdate(...C){this.isDirty||=C[0]!=="hass",super.requestUpdate(...C)}shouldUpdate(C){if(!super.shouldUpdate(C))return!1;let{entities:V,devices:M,areas:e,locale:r,localize:t,themes:i,config:a}=this.hass,p=[r,t,i,a,this.hass.formatEntityState],n=[V,M,e,...p,...this.watched()],l=this.isDirty||!N2(n,this.drawn);return[this.drawn,this.isDirty]=[n,!1],l}willUpdate(){if(this.style.colorScheme=this.hass.themes.darkMode?"dark":"light",this.language!==this.hass.language){this.language=this.hass.language;for(let C of l7)this.hass.loadBackendTranslation(C,y).catch(()=>{})}}renderEmpty(C,V,M){return o`<ha-card>
<div class="empty">${x(C)}<span>${V}</span>${M}</div>
</ha-card>`}};d([u()],a1.prototype,"config",2)});var j,C0=m(()=>{Y();$1();E2();j=X(class extends I{constructor(L){if(super(L),L.type!==G.PROPERTY&&L.type!==G.ATTRIBUTE&&L.type!==G.BOOLEAN_ATTRIBUTE)throw Error("The `live` directive is not allowed on child or event bindings");if(!N3(L))throw Error("`live` bindings can only contain a single expression")}render(L){return L}update(L,[H]){if(H===w||H===A)return H;let C=L.element,V=L.name;if(L.type===G.PROPERTY){if(H===C[V])return w}else if(L.type===G.BOOLEAN_ATTRIBUTE){if(!!H===C.hasAttribute(V))return w}else if(L.type===G.ATTRIBUTE&&C.getAttribute(V)===H+"")return w;return W1(L),H}})});var m2=m(()=>{C0()});function j1(L){let{label:H,options:C,value:V,placeholder:M="—",disabled:e,choose:r}=L,t=C.some(([i])=>i===V);return o`<select
aria-label=${H}
?disabled=${e}
@change=${i=>r(i.target.value)}
>
${t?A:o`<option disabled hidden value="" .selected=${j(!0)}>
${M}
</option>`}
${C.map(([i,a])=>o`<option value=${i} .selected=${j(i===V)}>${a}</option>`)}
</select>`}var K2=m(()=>{"use strict";O();m2()});var g,j2,$=m(()=>{"use strict";O();g=Z`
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
input:is([type="text"], [type="number"]) {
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
`,j2=Z`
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
`});var q,c5=m(()=>{"use strict";O();T();m2();B();$();q=class extends W{constructor(){super(...arguments);this.label="";this.bounds=[0,100,1];this.format=String;this.disabled=!1;this.drag=C=>{this.dragged=C.target.valueAsNumber};this.drop=C=>{b(this,"slid",C.target.valueAsNumber),this.dragged=void 0};this.leave=()=>{setTimeout(()=>this.dragged=void 0)}}render(){let[C,V,M]=this.bounds,e=this.dragged??this.value,r=e===void 0?0:(e-C)/(V-C||1);return o`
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
.value=${j(String(e??C))}
?disabled=${this.disabled}
@input=${this.drag}
@change=${this.drop}
@pointerup=${this.leave}
@pointercancel=${this.leave}
/>
<div class="row" aria-disabled=${this.disabled?"true":"false"}>
<span class="grow clip" aria-hidden="true">${this.label}</span>
<slot></slot>
<b aria-hidden="true">${this.format(e)}</b>
</div>
`}};q.styles=[g,Z`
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
cursor: pointer;
touch-action: pan-y;
}
input:focus-visible {
outline-offset: -2px;
}
input::-webkit-slider-thumb {
width: 8px;
height: 40px;
appearance: none;
opacity: 0;
}
input::-moz-range-thumb {
width: 8px;
height: 40px;
opacity: 0;
}
.row {
padding: 0 12px;
pointer-events: none;
}
b {
font-weight: 500;
font-variant-numeric: tabular-nums;
}
`],d([v()],q.prototype,"label",2),d([v({attribute:!1})],q.prototype,"value",2),d([v({attribute:!1})],q.prototype,"bounds",2),d([v({attribute:!1})],q.prototype,"format",2),d([v({type:Boolean})],q.prototype,"disabled",2),d([u()],q.prototype,"dragged",2),q=d([S("nec-slider")],q)});var v7,q1,S5=m(()=>{"use strict";D();O();T();_();V1();B();K();R();K2();c5();$();v7={volume:4,mute:8,source:2048},q1=class extends k{constructor(){super(...arguments);this.percent=C=>C===void 0?"—":K1(this.hass,C,"%")}has(C){return!!((this.display.player.attributes.supported_features??0)&v7[C])}call(C,V,M,e={}){let r={entity_id:this.display.id};this.ask(C,V,()=>Q(this.hass,M,{...r,...e}))}mark(C,V,M){return this.isWaiting(C)?f(this.t("waiting")):(M??=!N(this.display)&&V!==void 0,M?n2(this.t("kept")):A)}render(){let{player:C,backlight:V}=this.display,M=C.attributes.pending??V?.attributes.pending;return o`<div class="stack">
<div class="controls">
<div class="row">${this.renderPower()}${this.renderSource()}</div>
${this.renderVolume()} ${V?this.renderBacklight(V):A}
</div>
${M?o`<div class="row faint" role="status">
${n2(this.t("kept"))}${this.t("kept_hint")}
</div>`:A}
${this.renderError()}
</div>`}renderPower(){let C=this.shown("power",N(this.display)),V=C?"turn_off":"turn_on";return o`<button
class="pill lead power ${C?"main":""}"
title=${this.t(V)}
aria-label=${this.t(V)}
?disabled=${!F(this.display)}
@click=${()=>this.call("power",!C,`media_player.${V}`)}
>
${this.isWaiting("power")?f():x(M3)}
${this.has("source")?A:this.t(V)}
</button>`}renderSource(){if(!this.has("source"))return A;let{source:C,source_list:V=[]}=this.display.player.attributes,M=new Set(C?[...V,C]:V);return o`<div class="source grow">
${x(h2)}
${j1({label:this.t("source"),options:[...M].map(e=>[e,e]),value:this.shown("source",C),placeholder:this.t("source"),disabled:!F(this.display),choose:e=>this.call("source",e,"media_player.select_source",{source:e})})}
<span class="mark">${this.mark("source",C)}</span>
</div>`}renderVolume(){if(!this.has("volume"))return A;let C=this.display.player.attributes.volume_level;return o`<div class="row">
${this.has("mute")?this.renderMute():o`<span class="lead">${x(r5)}</span>`}
<nec-slider
.label=${this.t("volume")}
.value=${this.shown("volume",C==null?void 0:Math.round(100*C))}
.format=${this.percent}
?disabled=${!F(this.display)}
@slid=${({detail:V})=>this.call("volume",V,"media_player.volume_set",{volume_level:V/100})}
>
${this.mark("volume",C)}
</nec-slider>
</div>`}renderMute(){let C=this.shown("mute",this.display.player.attributes.is_volume_muted);return o`<button
class="round lead"
title=${this.t("mute")}
aria-label=${this.t("mute")}
aria-pressed=${C?"true":"false"}
?disabled=${!F(this.display)}
@click=${()=>this.call("mute",!C,"media_player.volume_mute",{is_volume_muted:!C})}
>
${this.isWaiting("mute")?f():x(C?a3:r5)}
</button>`}renderBacklight(C){let{min:V=0,max:M=100,step:e=1,pending:r=!1}=C.attributes;return o`<div class="row">
<span class="lead">${x($5)}</span>
<nec-slider
class="backlight"
.label=${this.t("backlight")}
.value=${this.shown("backlight",G1(C))}
.bounds=${[V,M,e]}
.format=${this.percent}
?disabled=${C.state==="unavailable"}
@slid=${({detail:t})=>this.call("backlight",t,"number.set_value",{entity_id:C.entity_id,value:t})}
>
${this.mark("backlight",void 0,r)}
</nec-slider>
</div>`}};q1.styles=[g,Z`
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
`],d([v({attribute:!1})],q1.prototype,"display",2),q1=d([S("nec-controls")],q1)});var H0,J1,V0=m(()=>{"use strict";D();O();T();B();K();R();$();H0={menu:C3,exit:_5,up:I5,left:N5,ok:"",right:W5,down:c2,input:h2,info:J5},J1=class extends k{press(H){let C={entity_id:this.remote.entity_id,command:H};return this.ask(H,!0,()=>Q(this.hass,"remote.send_command",C))}renderKeys(...H){return H.map(C=>{let V=this.t(`key_${C}`),M=H0[C]?x(H0[C]):V;return o`<button
class="round ${C}"
title=${V}
aria-label=${V}
?disabled=${this.remote.state!=="on"}
@click=${()=>this.press(C)}
>
${this.isWaiting(C)?f():M}
</button>`})}render(){return o`<div class="stack">
<div class="keys" role="group" aria-label=${this.t("remote")}>
<div class="side">${this.renderKeys("menu","exit")}</div>
<div class="pad">${this.renderKeys("up","left","ok","right","down")}</div>
<div class="side">${this.renderKeys("input","info")}</div>
</div>
${this.renderError()}
</div>`}};J1.styles=[g,Z`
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
`],d([v({attribute:!1})],J1.prototype,"remote",2),J1=d([S("nec-remote")],J1)});var L0,l2,M0=m(()=>{Y();$1();E2();L0=(L,H,C)=>{let V=new Map;for(let M=H;M<=C;M++)V.set(L[M],M);return V},l2=X(class extends I{constructor(L){if(super(L),L.type!==G.CHILD)throw Error("repeat() can only be used in text expressions")}dt(L,H,C){let V;C===void 0?C=H:H!==void 0&&(V=H);let M=[],e=[],r=0;for(let t of L)M[r]=V?V(t,r):r,e[r]=C(t,r),r++;return{values:e,keys:M}}render(L,H,C){return this.dt(L,H,C).values}update(L,[H,C,V]){let M=W3(L),{values:e,keys:r}=this.dt(H,C,V);if(!Array.isArray(M))return this.ut=r,e;let t=this.ut??=[],i=[],a,p,n=0,l=M.length-1,c=0,h=e.length-1;for(;n<=l&&c<=h;)if(M[n]===null)n++;else if(M[l]===null)l--;else if(t[n]===r[c])i[c]=x1(M[n],e[c]),n++,c++;else if(t[l]===r[h])i[h]=x1(M[l],e[h]),l--,h--;else if(t[n]===r[h])i[h]=x1(M[n],e[h]),N1(L,i[h+1],M[n]),n++,h--;else if(t[l]===r[c])i[c]=x1(M[l],e[c]),N1(L,M[n],M[l]),l--,c++;else if(a===void 0&&(a=L0(r,c,h),p=L0(t,n,l)),a.has(t[n]))if(a.has(t[l])){let E=p.get(r[c]),m1=E!==void 0?M[E]:null;if(m1===null){let l1=N1(L,M[n]);x1(l1,e[c]),i[c]=l1}else i[c]=x1(m1,e[c]),N1(L,M[n],m1),M[E]=null;c++}else _2(M[l]),l--;else _2(M[n]),n++;for(;c<=h;){let E=N1(L,i[h+1]);x1(E,e[c]),i[c++]=E}for(;n<=l;){let E=M[n++];E!==null&&_2(E)}return this.ut=r,W1(L,i),w}})});var h5=m(()=>{M0()});function f5(L){let H=L.replaceAll("_"," ").replace(s7,C=>C.toUpperCase());return H.charAt(0).toUpperCase()+H.slice(1)}function e0(L,H){return H1(L,`entity.select.pip_input.state.${H}`)||f5(H)}function Y1(L,H){let[,C,V=""]=/^(schedule|holiday)_(\d+)$/.exec(H)??[];return C==="schedule"||C==="holiday"?s(L.language,C,{number:V}):H.startsWith("name_of_")?s(L.language,"input_name",{input:e0(L,H.slice(8))}):H==="volume"?s(L.language,H):x7.map(e=>H1(L,`entity.${e}.${H}.name`)).find(Boolean)??f5(H)}function J(L,H,C){if(typeof C=="boolean")return s(L.language,C?"on":"off");if(typeof C=="number")return T1(L,C);if(typeof C=="string"){if(H==="input")return e0(L,C);let V=H==="weekend"||H==="days"?"weekday":H;return H1(L,`entity.select.${H}.state.${C}`)||H1(L,`selector.${V}.options.${C}`)||C}return Array.isArray(C)?C.map(V=>J(L,H,V)).join(", "):C?Object.entries(C).filter(([V])=>V!=="slot").map(([V,M])=>`${H1(L,`services.set_schedule.fields.${V}.name`)||f5(V)}: ${J(L,V,M)}`).join(" · "):"—"}var x7,s7,q2=m(()=>{"use strict";U();V1();x7=["number","select","switch","text"],s7=/\b(hdmi|dvi|vga|usb|lan|hdr|hdcp|edid|cec|nfc|dp|pc|id|h|v)\b/g});function g5(L,{command:H,...C},V,M){let e=0,r,t,i=()=>{let a=++e;r=void 0,clearTimeout(t),L.subscribeMessage(p=>{a===e&&V(p)},{type:`${y}/${H}`,...C},{resubscribe:!1}).then(async p=>{a===e?r=p:await p()}).catch(p=>{a===e&&(p.code==="unauthorized"?M?.(p):t=setTimeout(i,Z7))})};return L.addEventListener("ready",i),i(),()=>{e++,clearTimeout(t),L.removeEventListener("ready",i),r?.().catch(()=>{})}}var Z7,h1,v2=m(()=>{"use strict";B();Z7=2e3;h1=class{constructor(H,C){this.host=H;this.request=C;this.isRefused=!1;H.addController(this)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{hass:H,isConnected:C}=this.host,V=H&&C?this.request():void 0;JSON.stringify(V)!==this.wanted&&(this.renew(),this.wanted=JSON.stringify(V),!(!H||!V)&&(this.stop=g5(H.connection,V,M=>{this.value={...this.value,...M},this.host.requestUpdate()},()=>{this.isRefused=!0,this.host.requestUpdate()})))}hostDisconnected(){this.renew()}renew(){this.stop?.(),this.stop=this.wanted=void 0}}});function r0(L=document){let H=L.activeElement?.shadowRoot;return(H&&r0(H))??L.activeElement}var X1,x2=m(()=>{"use strict";D();O();T();U();R();$();X1=class extends W{constructor(){super(...arguments);this.heading="";this.opener=null;this.dismiss=()=>{this.dispatchEvent(new Event("dismiss"))}}connectedCallback(){super.connectedCallback(),this.opener=r0(),this.updateComplete.then(()=>{let C=this.renderRoot.querySelector("dialog");this.isConnected&&!C?.open&&C?.showModal()})}disconnectedCallback(){super.disconnectedCallback(),this.renderRoot.querySelector("dialog")?.close(),this.opener instanceof HTMLElement&&this.opener.focus()}render(){return o`<dialog aria-label=${this.heading} @close=${this.dismiss}>
<header>
<h2 class="grow">${this.heading}</h2>
${o1(S2,s(document.documentElement.lang,"close"),this.dismiss)}
</header>
<div class="stack"><slot></slot></div>
</dialog>`}};X1.styles=[g,Z`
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
`],d([v()],X1.prototype,"heading",2),X1=d([S("nec-dialog")],X1)});function O5(L,H){return o`<label class="row setting">
<span class="grow">${L.label}</span>${L.marks}${H}
</label>`}function t0(L,H){return O5(L,j1({label:L.label,options:H.map(C=>[String(C),J(L.hass,L.key,C)]),value:L.value?.toString(),disabled:L.disabled,choose:C=>L.change(H.find(V=>String(V)===C)??C)}))}function i0(L,H,C){let V=t=>s(L.language,t),M=C.isWaiting||H.reading,e=H.reading&&C.value===null,r=H.guarded&&!L.user?.is_admin;return u7[H.control]({...H,...C,hass:L,label:Y1(L,H.key),disabled:!H.available||r||e,marks:o`${M?f(V(C.isWaiting?"waiting":"reading")):A}
${H.pending?n2(V("kept")):A}
${H.guarded?o`<span class="faint" title=${V("guarded")}
>${x(X5,V("guarded"))}</span
>`:A}`})}var u7,o0,a0=m(()=>{"use strict";D();O();D2();m2();V1();q2();R();K2();c5();U();u7={number:L=>o`<div class="row">
<nec-slider
.label=${L.label}
.value=${L.value??void 0}
.bounds=${L.bounds}
.format=${H=>H===void 0?"—":K1(L.hass,H,L.unit)}
?disabled=${L.disabled}
@slid=${({detail:H})=>L.change(H)}
>${L.marks}</nec-slider
>
</div>`,choice:L=>t0(L,L.options??[]),switch:L=>L.value===null?t0(L,[!0,!1]):O5(L,o`<input
type="checkbox"
role="switch"
aria-label=${L.label}
.checked=${j(L.value)}
?disabled=${L.disabled}
@change=${()=>L.change(!L.value)}
/>`),text:L=>O5(L,I1(L.isWaiting,o`<input
type="text"
aria-label=${L.label}
.value=${String(L.value??"")}
?disabled=${L.disabled}
@change=${H=>L.change(H.target.value)}
/>`))};o0=Z`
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
`});var A1,A0=m(()=>{"use strict";D();O();T();h5();_();B();B1();q2();v2();x2();K();R();$();a0();A1=class extends k{constructor(){super(...arguments);this.topic="picture";this.feed=new h1(this,()=>F(this.display)?{command:"subscribe_settings",entity_id:this.display.id,topic:this.topic}:void 0);this.readAgain=()=>{this.feed.renew(),this.requestUpdate()}}send(C,V,M){let e={entity_id:this.display.id,key:C,value:V,confirm:M};return[this.unconfirmed,this.changedLast]=[void 0,C],this.ask(C,V,()=>this.hass.callWS({type:`${y}/change_setting`,...e}))}change({key:C,guarded:V},M){V?this.unconfirmed={key:C,value:M}:this.send(C,M,!1)}render(){let{value:C,isRefused:V}=this.feed;if(V||!F(this.display))return o`<p class="empty">${this.t(V?"unauthorized":"dead")}</p>`;if(!C)return o`<p class="empty">${f(this.t("reading"))}</p>`;let M=new Set(C.settings.map(e=>e.topic));return o`
${this.renderHint(M.size>0)}
${l2(M,String,e=>this.renderTopic(e,C.settings.filter(r=>r.topic===e)))}
${this.renderConfirmation()}
`}renderHint(C){if(this.display.player.attributes.activity){let M=C1(this.hass,this.display);return o`<p class="row faint" role="status">${f()}${M}</p>`}if(C&&N(this.display))return A;let V=this.t(C?"settings_while_off":"no_settings_yet");return o`<p class="faint" role="status">${V}</p>`}renderTopic(C,V){let M=C===this.topic;return o`<section>
<button
class="row topic"
aria-expanded=${M?"true":"false"}
@click=${()=>this.topic=M?void 0:C}
>
<span class="grow">${this.t(`topic_${C}`)}</span>${x(c2)}
</button>
${M?this.renderSettings(V):A}
</section>`}renderSettings(C){return o`<div class="stack">
${l2(C,V=>V.key,V=>o`
${i0(this.hass,V,{value:this.shown(V.key,V.value),isWaiting:this.isWaiting(V.key),change:M=>this.change(V,M)})}
${V.key===this.changedLast?this.renderError():A}
`)}
<div class="row end">
<button
class="pill quiet"
?disabled=${!N(this.display)}
@click=${this.readAgain}
>
${x(e3)}${this.t("read_again")}
</button>
</div>
</div>`}renderConfirmation(){if(!this.unconfirmed)return A;let{key:C,value:V}=this.unconfirmed,M=()=>this.unconfirmed=void 0,e=this.t("confirm_setting",{setting:Y1(this.hass,C),value:J(this.hass,C,V)});return o`<nec-dialog .heading=${e} @dismiss=${M}>
<p>${this.t("guarded_warning",{name:this.display.name})}</p>
<div class="row end">
<button class="pill quiet" @click=${M}>${this.t("cancel")}</button>
<button class="pill main" @click=${()=>this.send(C,V,!0)}>
${this.t("change")}
</button>
</div>
</nec-dialog>`}};A1.styles=[g,o0,Z`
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
`],d([v({attribute:!1})],A1.prototype,"display",2),d([u()],A1.prototype,"topic",2),d([u()],A1.prototype,"unconfirmed",2),d([u()],A1.prototype,"changedLast",2),A1=d([S("nec-settings")],A1)});var R1,k5=m(()=>{"use strict";D();O();T();D2();Z1();_();B();B1();Q2();S5();R();$();V0();A0();R1=class extends a1{constructor(){super(...arguments);this.isInSettings=!1}static getStubConfig(C){return{entity:u1(C,"display")[0]}}get entity(){return this.embedded??this.config.entity??""}watched(){return w1(this.hass,this.entity)}render(){let{entity:C,hass:V}=this,M=P(V,C);if(!M||d2(V,C)!=="display"){let r=C?this.t("not_a_display",{entity:C}):this.t("choose_display");return this.renderEmpty(f2,r)}let e=this.isInSettings?o`<nec-settings .hass=${V} .display=${M}></nec-settings>`:this.renderControls(M);return o`<ha-card>${this.renderHeader(M)}${I1(C,e)}</ha-card>`}renderHeader(C){let V=this.config.name??C.name,M=[C.device?.model,C.area].filter(t=>t&&!V.includes(t)),[e,r]=this.isInSettings?[F5,this.t("back")]:[t3,this.t("settings")];return o`<header>
<div class="grow">
<h2 class="clip" ?hidden=${!!this.embedded}>${V}</h2>
<div class="faint clip">${M.join(" · ")}</div>
</div>
${this.config.show_settings===!1&&!this.isInSettings?A:o1(e,r,()=>this.isInSettings=!this.isInSettings)}
</header>`}renderControls(C){let{hass:V}=this,M=Q1(V,C).filter(({kind:e})=>["faulty","hot"].includes(e));return o`
${this.renderScreen(C,M.length>0)}
${M.map(({kind:e,text:r})=>o`<div class="notice ${e}">
${x(S1[e])}<span>${r}</span>
</div>`)}
<nec-controls .hass=${V} .display=${C}></nec-controls>
${C.remote&&this.config.show_remote!==!1?o`<nec-remote .hass=${V} .remote=${C.remote}></nec-remote>`:A}
`}renderScreen(C,V){let{activity:M,source:e}=C.player.attributes,r=F(C)?C1(this.hass,C):this.t("dead"),t=N(C)&&e;return o`<div class="screen ${C.player.state}">
<div class="showing" role="status">
<div class="big clip">${t?e:r}</div>
<div class="row">
${M?f():A}${t?r:A}
</div>
</div>
<div class="row wrap">${this.renderReadings(C,V)}</div>
</div>`}renderReadings(C,V){let{signal:M,problem:e}=C,r=c1(C)?.state,t=(a,p,n,l)=>o`<button
class="chip"
title=${l??A}
?disabled=${!!this.embedded}
@click=${()=>b(this,"hass-more-info",{entityId:a.entity_id})}
>
${x(p,l)}${n}
</button>`;return[M?.state==="on"&&t(M,o3,this.t("signal")),M?.state==="off"&&t(M,S1.no_signal,this.t("no_signal")),r&&t(r,r3,this.hass.formatEntityState(r),this.t("temperature")),e?.state==="off"&&!V&&t(e,v1,this.t("no_fault"))].flatMap(a=>a?[a]:[])}};R1.styles=[g,Z`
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
`],d([v({reflect:!0})],R1.prototype,"embedded",2),d([u()],R1.prototype,"isInSettings",2),R1=d([S(s1)],R1)});function b5(L){return{name:L,label:L,selector:{boolean:{}},fallback:!0}}var y5,s2,d0=m(()=>{"use strict";O();T();Z1();_();B();K();y5={name:"name",label:"name",selector:{text:{}}};s2=class extends k{constructor(){super(...arguments);this.config={type:""};this.changed=C=>{C.stopPropagation();let{fields:V}=this,M=Object.entries(C.detail.value).filter(([e,r])=>{let t=V.find(i=>i.name===e)?.fallback;return r!==""&&JSON.stringify(r)!==JSON.stringify(t)});b(this,"config-changed",{config:Object.fromEntries(M)})}}setConfig(C){this.config=C}get fields(){let C=r=>({name:"entity",label:r,required:r==="display",selector:{entity:{include_entities:u1(this.hass,r)}}}),M={name:"columns",label:"columns",selector:{select:{multiple:!0,mode:"list",options:z1.map(r=>({value:r,label:this.t(r)}))}},fallback:z1};return{[s1]:[C("display"),y5,b5("show_remote"),b5("show_settings")],[t1]:[C("wall"),y5,b5("show_controls")],[i1]:[y5,M]}[this.config.type.replace("custom:","")]??[]}render(){let{fields:C}=this,V=Object.fromEntries(C.map(M=>[M.name,M.fallback]));return o`<ha-form
.hass=${this.hass}
.data=${{type:"",...V,...this.config}}
.schema=${C}
.computeLabel=${({label:M})=>this.t(M)}
@value-changed=${this.changed}
></ha-form>`}};d([u()],s2.prototype,"config",2),s2=d([S($2)],s2)});function L1(L){return[...L.tiles.flatMap(H=>H??[]),...L.others]}function C2(L,H){let C=Object.values(L.walls).filter(a=>a!==H&&a.name!==null),V=new Set(C.flatMap(L1)),M=H?L1(H):[],e=Object.entries(L.displays),r=({address:a})=>e.filter(([,p])=>p.address===a).length,t=[...e].sort(([,a],[,p])=>r(p)-r(a)),i=H?.name===null?[]:t.map(([a])=>a);return[...new Set([...M,...i])].filter(a=>L.displays[a]?.can_be_tile&&!V.has(a))}function p0(L){return new Promise(H=>{let C=g5(L.connection,Z2,V=>{C(),H(V)})})}var Z2,H2=m(()=>{"use strict";v2();Z2={command:"subscribe_site"}});function J2(L,H,C){return H?o`<nec-dialog
.heading=${P(L,H)?.name??H}
@dismiss=${C}
>
<nec-display-card .hass=${L} .embedded=${H}></nec-display-card>
</nec-dialog>`:A}var w5=m(()=>{"use strict";O();_();x2();k5()});async function m0(L){let H=`${y}.list_backups`;return(await Q(L,H,{},{responds:!0})).backups}async function l0(L,H,C,V){return(await Q(L,`${y}.${H}_settings`,{entity_id:C,...V},{responds:!0}))[C]}var n0,v0=m(()=>{"use strict";B();n0=["place","panel","locks","link","address","slot_power"]});function Y2(L,H){return o`<div class="notice ${L?"good":"bad"}">
${x(L?v1:u2)}<span>${H}</span>
</div>`}function x0(L,H,C){if(!C.length)return A;let V=[s(L.language,"setting"),...H];return o`<table>
<thead>
<tr>
${V.map(M=>o`<th scope="col">${M}</th>`)}
</tr>
</thead>
<tbody>
${C.map(([M,...e])=>o`<tr>
<th scope="row">${Y1(L,M)}</th>
${e.map(r=>o`<td>${r}</td>`)}
</tr>`)}
</tbody>
</table>`}function c7(L,{differences:H},C){let V=Object.entries(H);return V.length?x0(L,[s(L.language,"now"),C],V.map(([M,e])=>[M,J(L,M,e.display),J(L,M,e.other)])):Y2(!0,s(L.language,"no_differences"))}function S7(L,{changed:H,failed:C,skipped:V,saved_as:M}){let e=s.bind(null,L.language),r=a=>{let p=`skipped_${a}`,n=H1(L,`selector.include.options.${a}`);return J3(p)?e(p):e("not_included",{kind:n})},t=Object.entries(C).map(([a,p])=>[a,e("not_taken",{wanted:J(L,a,p.wanted),found:J(L,a,p.found)})]),i=[e("restored_count",{count:H.length}),t.length?e("failed_count",{count:t.length}):""];return o`
${Y2(!t.length,i.join(" "))}
${x0(L,[e("result")],[...t,...H.map(a=>[a,e("restored")]),...Object.entries(V).map(([a,p])=>[a,r(p)])])}
${M.length?o`<p class="faint">${e("saved_before",{name:M.join(", ")})}</p>`:A}
`}function s0(L,H,C){return"error"in H?Y2(!1,H.error):"differences"in H?c7(L,H,C):"changed"in H?S7(L,H):Y2(!0,s(L.language,"saved",{name:H.name}))}var Z0=m(()=>{"use strict";D();O();V1();q2();R();U()});var z,u0=m(()=>{"use strict";O();T();_();V1();B();x2();K();R();$();v0();Z0();z=class extends k{constructor(){super(...arguments);this.ids=[];this.openedAt=new Date}get kind(){return this.nextJob??this.job}nameOf(C){return P(this.hass,C)?.name??C}firstUpdated(){this.ask("list",!0,async()=>{await this.hass.loadBackendTranslation("services",y),this.backups=await m0(this.hass)})}start(C){C.preventDefault();let V=new FormData(C.target),M=this.source=V.get("source"),e={back_up:{name:V.get("name")},compare:M in this.site.displays?{display:M}:{name:M},restore:{name:M,include:V.getAll("include"),confirm:!0}}[this.kind],r=this.ids.filter(i=>i!==M),t=this.outcomes=new Map;for(let i of r)t.set(i,void 0),l0(this.hass,this.kind,i,e).catch(async a=>({error:await G2(this.hass,a)})).then(a=>{t.set(i,a??{error:this.t("dead")}),this.requestUpdate()})}render(){let[C]=this.ids.length===1?this.ids:[],V=C?this.nameOf(C):this.t("display_count",{count:this.ids.length});return o`<nec-dialog
.heading="${this.t(this.kind)} · ${V}"
@dismiss=${()=>b(this,"dismissed")}
>
${this.outcomes?this.renderOutcomes(this.outcomes):this.renderForm()}${this.renderError()}
</nec-dialog>`}renderForm(){let{kind:C,backups:V}=this;if(!V)return this.error?A:o`<p class="empty">${f(this.t("reading"))}</p>`;let M=Object.entries(this.sources(V)).filter(([,e])=>e.length);return C!=="back_up"&&!M.length?o`<p>${this.t("no_backups")}</p>`:o`<form class="stack" @submit=${e=>this.start(e)}>
<p>${this.t(`${C}_hint`)}</p>
<label class="field">
<span class="faint">${this.t(`${C}_field`)}</span>
${C==="back_up"?this.renderName():this.renderSources(M)}
</label>
${C==="restore"?this.renderCategories():A}
<div class="row end">
<button
type="button"
class="pill quiet"
@click=${()=>b(this,"dismissed")}
>
${this.t("cancel")}
</button>
<button class="pill main">${this.t(C)}</button>
</div>
</form>`}renderName(){let C=P1(this.hass,this.openedAt);return o`<input
type="text"
name="name"
required
pattern=".*\\S.*"
maxlength="100"
.defaultValue=${C}
/>`}sources(C){let{hass:V,ids:M}=this,e=({id:i,name:a,created:p,display:n,model:l,serial:c})=>{let h=n?this.nameOf(n):`${l??""} ${c??""}`,E=M.length===1&&n===M[0],m1=a.includes(P1(V,new Date(p)).slice(0,10)),l1=[a,!m1&&z2(V,p),!E&&h];return[i,l1.filter(Boolean).join(" · ")]},r=({display:i})=>M.includes(i??""),t=Object.entries(this.kind==="compare"?this.site.displays:{}).filter(([i,a])=>a.has_backups&&(M.length>1||i!==M[0])).map(([i])=>[i,this.nameOf(i)]);return{[this.t("own_backups")]:C.filter(r).map(e),[this.t("displays")]:t,[this.t("other_backups")]:C.filter(i=>!r(i)).map(e)}}renderSources(C){let V=this.kind==="compare"&&this.ids.length>1?this.ids[0]:void 0,M=this.source??V,e=this.kind==="restore"&&!M;return o`<select name="source" required>
${e?o`<option value="" selected>—</option>`:A}
${C.map(([r,t])=>o`<optgroup label=${r}>
${t.map(([i,a])=>o`<option value=${i} ?selected=${i===M}>${a}</option>`)}
</optgroup>`)}
</select>`}renderCategories(){return o`<details>
<summary>${this.t("also_restore")}</summary>
<p class="faint">${this.t("also_restore_hint")}</p>
${n0.map(C=>o`<label class="row">
<input type="checkbox" name="include" value=${C} />
${H1(this.hass,`selector.include.options.${C}`)}
</label>`)}
</details>`}renderOutcomes(C){let{source:V=""}=this,M=this.backups?.find(a=>a.id===V),e=[...C.values()],r=e.includes(void 0),t=e.some(a=>a&&"differences"in a&&Object.keys(a.differences).length),i=this.t("done_count",{done:e.filter(Boolean).length,count:e.length});return o`
<p class=${e.length>1?"faint":"unseen"} role="status">${i}</p>
${[...C].map(([a,p])=>o`<section class="stack">
${this.ids.length>1?o`<h3>${this.nameOf(a)}</h3>`:A}
${p?s0(this.hass,p,M?.name??this.nameOf(V)):this.renderProgress(a,V)}
</section>`)}
${r&&this.kind!=="compare"?o`<p class="faint">${this.t("goes_on")}</p>`:A}
<div class="row end">
${t&&M&&this.isAdmin&&!r?o`<button
class="pill"
@click=${()=>[this.nextJob,this.outcomes]=["restore",void 0]}
>
${this.t("restore")}…
</button>`:A}
<button class="pill main" @click=${()=>b(this,"dismissed")}>
${this.t("close")}
</button>
</div>
`}renderProgress(C,V){let{[C]:M,[V]:e}=this.site.progress,r=M;return V in this.site.displays&&(r=M===void 0?e&&e/2:50+M/2),o`<progress
max="100"
value=${r??A}
aria-label=${this.nameOf(C)}
></progress>`}};z.styles=[g,j2,Z`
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
`],d([v({attribute:!1})],z.prototype,"site",2),d([v()],z.prototype,"job",2),d([v({attribute:!1})],z.prototype,"ids",2),d([u()],z.prototype,"backups",2),d([u()],z.prototype,"nextJob",2),d([u()],z.prototype,"source",2),d([u()],z.prototype,"outcomes",2),z=d([S("nec-backup-dialog")],z)});function V2(L){return L?{text:L,order:L,exported:L}:void 0}function f7(L,{hours:H}){let C=G1(H),V=h7[H?.attributes.unit_of_measurement??""];if(C===void 0||!V)return;let M=Math.round(C*V);return{text:T1(L,M),order:M,exported:M}}function g7(L,H){let C=c1(H);if(!C)return;let{state:V,celsius:M}=C,e=U2(M,L.config.unit_system.temperature);return{text:L.formatEntityState(V),order:M,exported:Number(e.toFixed(1))}}function O7(L,H){if(!H)return;let C={verbatim:P1(L,new Date(H))};return{text:z2(L,H),order:Date.parse(H),exported:C}}function c0(L,H,C){let V=Q1(L,H),M=H.problem?.state==="off",e=V[0]?.kind??(M?"good":"unknown"),r=V.map(t=>t.text).join(", ")||(M?s(L.language,"no_fault"):C1(L,H));return{id:H.id,facts:C,health:e,values:{name:V2(H.name),area:V2(H.area),model:V2(H.device?.model),serial:V2(H.device?.serial_number),firmware:V2(H.device?.sw_version),address:V2(`${C.address} ID ${C.monitor_id}`),hours:f7(L,H),temperature:g7(L,H),health:{text:r,order:[...I2,"unknown","good"].indexOf(e),exported:r},last_backup:O7(L,C.last_backup)}}}function S0(L,H,C,V){let M=new Intl.Collator(V,{numeric:!0}),e=(r,t,i,a)=>{let[p,n]=[r.values[i]?.order,t.values[i]?.order];return p===void 0||n===void 0?+(p===void 0)-+(n===void 0):a*(typeof p=="number"?p-Number(n):M.compare(p,String(n)))};return[...L].sort((r,t)=>e(r,t,H,C)||e(r,t,"name",1))}var h7,h0=m(()=>{"use strict";_();V1();B1();U();h7={w:168,d:24,h:1,min:1/60,s:1/3600,ms:1/36e5,μs:1/36e8}});function b7(L){let H=L.match(/\p{L}+/gu)??[];return/^[^\p{L}\p{N}]/u.test(L)||H.every(C=>y7.test(C))}function w7(L){if(L===void 0||L==="")return"";if(typeof L!="string")return typeof L=="number"?String(L):L.verbatim;let H=L.replace(/([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g,"$1'");return`"${b7(H)?"'":""}${H.replaceAll('"','""')}"`}function f0(L,H){let C=H.map(e=>`${e.map(w7).join(",")}\r
`),V=new Blob(["\uFEFF",...C],{type:"text/csv;charset=utf-8"}),M=document.createElement("a");M.href=URL.createObjectURL(V),M.download=L,M.click(),setTimeout(()=>URL.revokeObjectURL(M.href),6e4)}var k7,y7,g0=m(()=>{"use strict";k7="jan(uary?)?|feb(ruary?)?|m[aä]r(ch|z)?|mrz|apr(il)?|ma[iy]|ju[ln][eiy]?|aug(ust)?|sep(t|tember)?|o[ck]t(ober)?|nov(ember)?|de[cz](ember)?",y7=new RegExp(`^(${k7}|[ap]m?|e|t|true|false|wahr|falsch|[年月日時分])$`,"iu")});var B7,O0,k0=m(()=>{Y();$1();B7={},O0=X(class extends I{constructor(){super(...arguments),this.ot=B7}render(L,H){return H()}update(L,[H,C]){if(Array.isArray(H)){if(Array.isArray(this.ot)&&this.ot.length===H.length&&H.every((V,M)=>V===this.ot[M]))return w}else if(this.ot===H)return w;return this.ot=Array.isArray(H)?Array.from(H):H,this.render(H,C)}})});var y0=m(()=>{k0()});var T7,M1,b0=m(()=>{"use strict";D();O();T();y0();m2();h5();B();K();R();$();T7={...S1,good:v1,unknown:U5},M1=class extends k{constructor(){super(...arguments);this.rows=[];this.columns=[];this.ticked=new Set;this.progress={}}get tickable(){return this.rows.filter(C=>C.facts.has_backups).map(C=>C.id)}toggle(C){let V=new Set(this.ticked);V.delete(C)||V.add(C),b(this,"tick",V)}render(){let{tickable:C,ticked:V,columns:M}=this,e=C.length>1,r=C.filter(i=>V.has(i)).length,t=o`<input
type="checkbox"
aria-label=${this.t("tick_all")}
.checked=${j(r===C.length)}
.indeterminate=${j(r>0&&r<C.length)}
@change=${()=>b(this,"tick",new Set(r?[]:C))}
/>`;return o`<div class="scroll">
<table aria-label=${this.t("displays")}>
<thead>
<tr>
${this.renderHeading("name",e?t:A)}
${M.map(i=>this.renderHeading(i))}
</tr>
</thead>
<tbody>
${l2(this.rows,i=>i.id,i=>O0([i,V.has(i.id),this.progress[i.id],e,M.join()],()=>this.renderRow(i,e)))}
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
@click=${()=>b(this,"sort",{by:C,sign:M>0?-1:1})}
>
${this.t(C)}${x(E5)}
</button>
</div>
</th>`}renderRow(C,V){let M=C.values.name?.text??C.id,e=this.progress[C.id],r=o`<span class=${C.health}
>${x(T7[C.health])}</span
>`,t=o`<progress
max="100"
value=${e??0}
aria-label=${M}
></progress>`,i=a=>{let p=C.values[a]?.text??"—";return a==="health"?o`${r} ${p}`:a==="last_backup"&&e!==void 0?t:p};return o`<tr>
<th scope="row" class="name">
<div class="row">
${V?o`<input
type="checkbox"
aria-label=${this.t("tick",{name:M})}
.checked=${j(this.ticked.has(C.id))}
?disabled=${!C.facts.has_backups}
@change=${()=>this.toggle(C.id)}
/>`:A}
<button class="clip" @click=${()=>b(this,"open-display",C.id)}>
${M}
</button>
<span class="narrow"
>${["good","unknown"].includes(C.health)?A:r}</span
>
</div>
</th>
${this.columns.map(a=>o`<td class=${a}>${i(a)}</td>`)}
</tr>`}};M1.styles=[g,j2,Z`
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
`],d([v({attribute:!1})],M1.prototype,"rows",2),d([v({attribute:!1})],M1.prototype,"columns",2),d([v({attribute:!1})],M1.prototype,"order",2),d([v({attribute:!1})],M1.prototype,"ticked",2),d([v({attribute:!1})],M1.prototype,"progress",2),M1=d([S("nec-site-table")],M1)});var P7,R7,d1,w0=m(()=>{"use strict";D();O();T();Z1();_();V1();B();H2();v2();w5();Q2();R();$();u0();h0();g0();b0();P7=4,R7={back_up:Q5,compare:G5,restore:D5},d1=class extends a1{constructor(){super(...arguments);this.order={by:"name",sign:1};this.ticked=new Set;this.site=new h1(this,()=>Z2);this.made=new Map}static getStubConfig(){return{}}getGridOptions(){return{columns:"full",min_columns:12}}watched(){return Object.keys(this.site.value?.displays??{}).flatMap(V=>w1(this.hass,V))}rowsOf(C){let{hass:V,made:M}=this,{entities:e,devices:r,areas:t,locale:i,localize:a,config:p,formatEntityState:n}=V,l=[e,r,t,i,a,p,n];this.made=new Map;for(let[h,E]of Object.entries(C.displays)){let m1=[...l,JSON.stringify(E),...w1(V,h)],l1=M.get(h),T5=l1&&N2(l1.from,m1)?void 0:P(V,h),P5=T5?{from:m1,row:c0(V,T5,E)}:l1;P5&&this.made.set(h,P5)}let c=[...this.made.values()].map(h=>h.row);return S0(c,this.order.by,this.order.sign,V.language)}export(C){let V=["name",...z1],M=this.hass.config.unit_system.temperature,e=P1(this.hass,new Date).slice(0,10);f0(`displays-${e}.csv`,[V.map(r=>this.t(r)+(r==="temperature"?` (${M})`:"")),...C.map(r=>V.map(t=>r.values[t]?.exported))])}render(){let{hass:C,job:V}=this,M=this.site.value;if(!M)return o`<ha-card
><div class="empty">${f(this.t("reading"))}</div></ha-card
>`;let e=this.rowsOf(M);if(!e.length)return this.renderEmpty(f2,this.t("no_displays"));let r=z1.filter(t=>this.config.columns?.includes(t)??!0);return o`
<ha-card>
${this.renderHeader(e)}
<nec-site-table
.hass=${C}
.rows=${this.isSample?e.slice(0,P7):e}
.columns=${r}
.order=${this.order}
.ticked=${this.ticked}
.progress=${M.progress}
@sort=${({detail:t})=>this.order=t}
@tick=${({detail:t})=>this.ticked=t}
@open-display=${({detail:t})=>this.openDisplay=t}
></nec-site-table>
</ha-card>
${J2(C,this.openDisplay,()=>this.openDisplay=void 0)}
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
${x(R7[a])}${this.t(a)}
</button>`)}
</div>
<button class="pill quiet" @click=${()=>this.export(C)}>
${x(j5)}${this.t("export")}
</button>
</header>`}};d1.styles=[g,Z`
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
`],d([u()],d1.prototype,"order",2),d([u()],d1.prototype,"ticked",2),d([u()],d1.prototype,"openDisplay",2),d([u()],d1.prototype,"job",2),d1=d([S(i1)],d1)});function L2(L,H=1){return{type:"grid",column_span:H,cards:[{grid_options:{columns:"full"},...L}]}}function P0(L,H){let C=new Intl.Collator(L.language,{numeric:!0}),V=M=>`${M.area??""} ${M.name}`;return H.flatMap(M=>P(L,M)??[]).sort((M,e)=>C.compare(V(M),V(e)))}function _7(L,H){let C=new Set(Object.values(H.walls).flatMap(L1)),V=Object.entries(H.walls).map(([i,{columns:a}])=>L2({type:`custom:${t1}`,entity:i},a>2?2:1)),M=Object.keys(H.displays).filter(i=>!C.has(i)),e=P0(L,M).map(({id:i})=>L2({type:`custom:${s1}`,entity:i})),r=!V.length&&L.user?.is_admin&&C2(H).length>1,t=[...V,...e,...r?[L2({type:`custom:${t1}`})]:[]];return t.length?t:[L2({type:`custom:${i1}`})]}function B0(L){return{column_span:4,strategy:{type:`custom:${U1}`,part:L}}}async function D7(L,H){let C=await p0(H),V=Object.values(C.displays),M={displays:_7(H,C),site:V.length?[L2({type:`custom:${i1}`},4),B0("history")]:[],schedules:V.some(e=>e.has_backups)?[B0("calendar")]:[]};return{views:Object.entries(M).filter(([,e])=>e.length).map(([e,r])=>({path:e,title:s(H.language,e),type:"sections",max_columns:4,sections:r}))}}function T0(L){return JSON.stringify(s5(L).map(H=>{let{friendly_name:C,group_entities:V=[]}=L.states[H]?.attributes??{};return[H,C,Z5(L,H),[...V].sort()]}))}var F7,E7,X2,R0=m(()=>{"use strict";Z1();_();H2();U();F7=12;E7={history(L,H){let C=H.flatMap(({name:e,temperatures:[r]})=>r?{entity:r.entity_id,name:e}:[]);return!(C.length>0&&C.length<=F7)||!L.config.components.includes("history")?void 0:{type:"history-graph",title:s(L.language,"first_sensors"),hours_to_show:3,entities:C}},calendar(L,H){let C=H.flatMap(V=>V.calendar?.entity_id??[]);return C.length?{type:"calendar",initial_view:"listWeek",show_add_event:!0,entities:C}:{type:"markdown",content:s(L.language,"no_schedules")}}};customElements.define(`ll-strategy-dashboard-${U1}`,(X2=class extends HTMLElement{static shouldRegenerate(L,H,C){return T0(H)!==T0(C)}static getCreateSuggestions(L){return{title:s(L.language,"displays"),icon:"mdi:television"}}},X2.noEditor=!0,X2.generate=D7,X2));customElements.define(`ll-strategy-section-${U1}`,class extends HTMLElement{static generate({part:L},H){let C=E7[L](H,P0(H,u1(H,"display")));return C?L2(C,4):{type:"grid",cards:[]}}})});var F0,$7,f1,_0=m(()=>{Y();$1();F0="important",$7=" !"+F0,f1=X(class extends I{constructor(L){if(super(L),L.type!==G.ATTRIBUTE||L.name!=="style"||L.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(L){return Object.keys(L).reduce((H,C)=>{let V=L[C];return V==null?H:H+`${C=C.includes("-")?C:C.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${V};`},"")}update(L,[H]){let{style:C}=L.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(H)),this.render(H);for(let V of this.ft)H[V]==null&&(this.ft.delete(V),V.includes("-")?C.removeProperty(V):C[V]=null);for(let V in H){let M=H[V];if(M!=null){this.ft.add(V);let e=typeof M=="string"&&M.endsWith($7);V.includes("-")||e?C.setProperty(V,e?M.slice(0,-11):M,e?F0:""):C[V]=M}}return w}})});var C5=m(()=>{_0()});var H5,E0=m(()=>{"use strict";H5=class L{constructor(H,C,V,M){this.columns=H;this.rows=C;this.places=V;this.waiting=M}static empty(H,C,V){return new L(H,C,Array.from({length:H*C}),V)}get isComplete(){return this.places.every(Boolean)}get current(){return this.isComplete?void 0:this.waiting[0]}with(H,C){return new L(this.columns,this.rows,H,C)}tap(H){let[C,V]=[[...this.places],this.places[H]];if(C[H]=V?void 0:this.current,V)return this.with(C,[V,...this.waiting]);let M=this.with(C,this.waiting.slice(1));return M.waiting.length===1?M.filled(1):M}skip(){return this.with(this.places,[...this.waiting.slice(1),...this.waiting.slice(0,1)])}filled(H=1/0){if(this.places.filter(V=>!V).length>H)return this;let C=[...this.waiting];return this.with(this.places.map(V=>V??C.shift()),C)}}});var N7,W7,F1,D0=m(()=>{"use strict";O();T();C5();B();K();$();N7=10,W7={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},F1=class extends k{constructor(){super(...arguments);this.displays=0;this.marked=[1,1];this.move=C=>{let[V,M]=W7[C.key]??[];if(V===void 0||M===void 0)return;C.preventDefault();let e=`${this.marked[0]+V}x${this.marked[1]+M}`;this.renderRoot.querySelector(`[data-size="${e}"]`)?.focus()}}render(){let C=Math.min(this.displays,N7),V=Array.from({length:C*C},(M,e)=>[e%C+1,Math.floor(e/C)+1]);return o`<div
class="sizes"
role="group"
aria-label=${this.t("size")}
style=${f1({"--side":C})}
@keydown=${this.move}
>
${V.map(M=>this.renderSize(M))}
</div>`}renderSize([C,V]){if(C*V>this.displays)return o`<span></span>`;let[M,e]=this.marked,r=()=>this.marked=[C,V];return o`<button
class=${C<=M&&V<=e?"marked":""}
data-size="${C}x${V}"
tabindex=${C===M&&V===e?0:-1}
aria-label="${C}×${V}: ${this.t("size_of",{columns:C,rows:V})}"
@focus=${r}
@pointerenter=${r}
@click=${()=>b(this,"sized",[C,V])}
>
${C}×${V}
</button>`}};F1.styles=[g,Z`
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
`],d([v({type:Number})],F1.prototype,"displays",2),d([u()],F1.prototype,"marked",2),F1=d([S("nec-size-picker")],F1)});var V5,B5=m(()=>{"use strict";O();V5=Z`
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
`});var p1,$0=m(()=>{"use strict";D();O();T();C5();_();B();H2();x2();K();R();$();E0();D0();B5();p1=class extends k{constructor(){super(...arguments);this.isTakingApart=!1}get layout(){return this.site.walls[this.wall??""]}stateOf(C){return this.hass.states[C]?.state??"unavailable"}nameOf(C){return P(this.hass,C)?.name??C}get candidates(){return C2(this.site,this.layout).filter(V=>this.stateOf(V)!=="unavailable")}updated(){let C=this.arrangement?.current,V=C&&this.isConnected&&this.stateOf(C)==="on";this.moveSign(V?C:void 0)}disconnectedCallback(){super.disconnectedCallback(),this.moveSign(void 0)}moveSign(C){let V=this.signShower;C!==V&&(this.signShower=C,V&&this.identify(V,!1).catch(()=>{}),C&&this.showSign(C))}showSign(C){this.ask("sign",C,()=>this.identify(C,!0))}identify(C,V){return this.hass.callWS({type:`${y}/identify`,entity_id:C,show:V})}takeApart(C){return Q(this.hass,`${y}.take_apart_video_wall`,{entity_id:C})}apply(C,{columns:V,rows:M,places:e}){C.preventDefault();let[r,{layout:t}]=[new FormData(C.target),this],i=(t?t.name:r.get("name").trim())??void 0,a=r.has("compensation"),p=(t?L1(t):[]).filter(n=>!e.includes(n)&&this.stateOf(n)==="on");this.ask("apply",!0,async()=>{await Q(this.hass,`${y}.configure_video_wall`,{columns:V,rows:M,displays:e,name:i,compensation:a||t?.compensation?a:void 0}),p.length&&await this.takeApart(p),b(this,"laid-out",i)})}render(){let{arrangement:C,wall:V}=this,M=C?this.renderPlaces(C):this.renderSizes();return this.isTakingApart&&V&&(M=this.renderTakingApart(V)),o`<nec-dialog
.heading=${V?this.nameOf(V):this.t("new_wall")}
@dismiss=${()=>b(this,"dismissed")}
>
${M}${this.renderError()}
</nec-dialog>`}renderSizes(){return o`
<p>${this.t("choose_size")}</p>
<nec-size-picker
.hass=${this.hass}
.displays=${this.candidates.length}
@sized=${({detail:C})=>{this.arrangement=H5.empty(...C,this.candidates),this.updateComplete.then(()=>this.renderRoot.querySelector(".tile")?.focus())}}
></nec-size-picker>
${this.layout?.columns?o`<div class="row">
<button
class="pill quiet bad"
@click=${()=>this.isTakingApart=!0}
>
${this.t("take_apart")}
</button>
</div>`:A}
`}renderTakingApart(C){let V=()=>this.ask("apply",!0,async()=>{await this.takeApart([C]),b(this,"dismissed")});return o`
<p>${this.t("take_apart_warning")}</p>
${this.renderButtons(this.t("take_apart"),()=>this.isTakingApart=!1,V)}
`}renderPlaces(C){let{columns:V,rows:M,places:e,current:r}=C;return o`
<div class="notice" role="status">
${r&&this.isWaiting("sign")?o`<i>${f()}</i>`:x(K5)}
<span>${r?this.prompt(r):this.t("all_placed")}</span>
</div>
<div class="wall" style=${f1({"--columns":V,"--rows":M})}>
${e.map((t,i)=>this.renderPlace(C,i,t))}
</div>
${this.renderPowerOn(r?[r]:e.flatMap(t=>t??[]))}
${r?this.renderSteps(C,r):this.renderForm(C)}
`}prompt(C){let V={name:this.nameOf(C),id:this.site.displays[C]?.monitor_id??""};return this.t(this.stateOf(C)==="on"?"tap_place":"no_sign_while_off",V)}renderPlace(C,V,M){let{columns:e}=C,r=this.t("place",{row:Math.floor(V/e)+1,column:V%e+1}),t=M&&this.site.displays[M]?.monitor_id;return o`<button
class="tile ${M?"taken":""}"
aria-label=${M?`ID ${t??""}, ${this.nameOf(M)}, ${r}`:r}
?disabled=${this.isWaiting("apply")}
@click=${()=>this.arrangement=this.arrangement?.tap(V)}
>
<span class="face">
<span class="reading">${t?`ID ${t}`:"+"}</span>
<span class="showing clip">${M&&this.nameOf(M)}</span>
</span>
</button>`}renderPowerOn(C){let V=C.filter(e=>this.stateOf(e)==="off");return V.length?o`<button class="pill" @click=${()=>this.ask("power",!0,()=>Q(this.hass,"media_player.turn_on",{entity_id:V}))}>
${this.isWaiting("power")?f():A}
<span class="clip"
>${this.t("turn_on")}: ${V.map(e=>this.nameOf(e)).join(", ")}</span
>
</button>`:A}renderSteps(C,V){return o`<div class="row wrap end steps">
${Object.entries({back:()=>this.arrangement=void 0,show_again:()=>this.showSign(V),skip:()=>this.arrangement=C.skip(),fill:()=>this.arrangement=C.filled()}).map(([e,r])=>o`<button class="pill quiet" @click=${r}>
${this.t(e)}
</button>`)}
</div>`}freeName(){let V=Object.values(this.hass.devices).flatMap(r=>[r?.name,r?.name_by_user]),M=new Set(V.map(r=>r?.toLowerCase())),e=this.t("wall");for(let r=2;M.has(e.toLowerCase());r++)e=`${this.t("wall")} ${r}`;return e}renderForm(C){let{layout:V}=this;return o`<form
class="stack"
@submit=${M=>this.apply(M,C)}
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
${e?f():A}${C}
</button>
</div>`}};p1.styles=[g,V5,Z`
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
`],d([v({attribute:!1})],p1.prototype,"site",2),d([v()],p1.prototype,"wall",2),d([u()],p1.prototype,"arrangement",2),d([u()],p1.prototype,"isTakingApart",2),p1=d([S("nec-layout-dialog")],p1)});function W0(L){let C=Math.min(Math.max((L-M5)/(p2-M5),0),1)*(L5.length-1),[V=L5[0],M=V]=L5.slice(Math.floor(C));return`color-mix(in oklab,${V},${M} ${Math.round(100*(C%1))}%)`}var M5,L5,N0,I0=m(()=>{"use strict";B1();M5=30,L5=["#17699e","#4a4fb5","#953a9c","#cf2a2a"],N0=`linear-gradient(90deg in oklab,${L5.join()})`});var _1,U0=m(()=>{"use strict";O();T();C5();_();V1();B();B1();H2();K();R();$();I0();B5();_1=class extends k{tileOf(H,C,V){let{columns:M}=this.layout,e=V===void 0?void 0:this.t("place",{row:Math.floor(V/M)+1,column:V%M+1}),r=H?P(this.hass,H):void 0;if(!r)return{place:e,troubles:[{kind:"dead",text:this.t("missing")}]};let t=Q1(this.hass,r);return this.wall.problem?.attributes.other_input?.includes(r.id)?t.push({kind:"differs",text:this.t("other_input")}):F(r)&&N(r)!==C&&t.push({kind:"differs",text:this.t(C?"off_alone":"on_alone")}),{display:r,place:e,troubles:t}}render(){let{columns:H,tiles:C,others:V}=this.layout,M=L1(this.layout).map(p=>this.hass.states[p]?.state),e=p=>M.filter(n=>n===p).length,r=e("on")>=e("off"),t=C.map((p,n)=>this.tileOf(p,r,n)),i=V.map(p=>this.tileOf(p,r)),a=[...t,...i];return o`<div class="stack">
${this.renderGrid(t,H)}
${t.length&&i.length?o`<p class="faint">${this.t("not_placed")}</p>`:A}
${this.renderGrid(i,Math.max(H,Math.ceil(Math.sqrt(i.length))))}
${a.some(({display:p})=>p&&c1(p))?this.renderScale():A}
${this.renderTroubles(a)}
</div>`}renderGrid(H,C){if(!H.length)return A;let V=Math.ceil(H.length/C);return o`<div
class="wall"
style=${f1({"--columns":C,"--rows":V})}
>
${H.map(M=>this.renderTile(M))}
</div>`}renderTile({display:H,place:C,troubles:V}){let M=H&&c1(H),{activity:e,source:r}=H?.player.attributes??{},[t]=V,i=t?.text;H&&F(H)&&(i=N(H)&&r&&!e?r:C1(this.hass,H));let a=M&&`${T1(this.hass,Math.round(M.value))}°`,p=[H?.name,a,i,...V.map(l=>l.text),C],n=[...new Set(p)].filter(Boolean).join(", ");return o`<button
class="tile ${H?.player.state??""}"
data-trouble=${t?.kind??A}
style=${f1({"--heat":M&&W0(M.celsius)})}
title=${n}
aria-label=${n}
?disabled=${!H}
@click=${()=>b(this,"open-tile",H?.id)}
>
<span class="face">
<span class="name clip">${H?.name}</span>
<span class="reading">
${e?f():A}
${V.slice(0,2).map(({kind:l})=>x(S1[l]))}
<span>${a}</span>
</span>
<span class="showing clip">${i}</span>
</span>
</button>`}renderScale(){let H=this.hass.config.unit_system.temperature,C=V=>K1(this.hass,Math.round(U2(V,H)),H);return o`<div class="row end faint scale" aria-hidden="true">
${C(M5)}<span style=${f1({background:N0})}></span>${C(p2)}
</div>`}renderTroubles(H){let C=new Map;for(let{display:V,place:M,troubles:e}of H)for(let{kind:r,text:t}of e){let i=[...C.get(t)?.names??[],V?.name??M??""];C.set(t,{kind:r,names:i})}return[...C].map(([V,{kind:M,names:e}])=>{let r=e.length>3?this.t("tile_count",{count:e.length}):e.join(" · ");return o`<div class="notice ${M}">
${x(S1[M])}<span><b>${V}</b> ${r}</span>
</div>`})}};_1.styles=[g,V5,Z`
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
`],d([v({attribute:!1})],_1.prototype,"wall",2),d([v({attribute:!1})],_1.prototype,"layout",2),_1=d([S("nec-tiles")],_1)});var n1,z0=m(()=>{"use strict";D();O();T();D2();Z1();_();B1();H2();v2();w5();Q2();S5();R();K2();$();$0();U0();n1=class extends a1{constructor(){super(...arguments);this.site=new h1(this,()=>Z2)}static getStubConfig(C){return{entity:u1(C,"wall")[0]}}get entity(){let C=Object.entries(this.site.value?.walls??{}),[V]=C.find(([M])=>M===this.chosen)??C[0]??[""];return[this.config.entity,V].find(Boolean)??""}watched(){let C=this.site.value,V=C?.walls[this.entity],M=this.editing?Object.keys(C?.displays??{}):V?L1(V):[];return[this.entity,...M].flatMap(e=>w1(this.hass,e))}render(){let{hass:C,entity:V,editing:M}=this,e=this.site.value;if(!e)return o`<ha-card
><div class="empty">${f(this.t("reading"))}</div></ha-card
>`;let[r,t]=[P(C,V),e.walls[V]];return o`
${r&&t?this.renderWall(e,r,t):this.renderNoWall(e)}
${J2(C,this.openTile,()=>this.openTile=void 0)}
${M?o`<nec-layout-dialog
.hass=${C}
.site=${e}
.wall=${M.id}
@laid-out=${({detail:i})=>{this.created=M.id?void 0:i,this.editing=void 0}}
@dismissed=${()=>this.editing=void 0}
></nec-layout-dialog>`:A}
`}mayLayOut(C,V){return this.isAdmin&&(!!V?.name||C2(C,V).length>1)}renderNoWall(C){let{entity:V}=this,M=o`<button class="pill main" @click=${()=>this.editing={}}>
${this.t("new_wall")}
</button>`;return V?this.renderEmpty(e5,this.t("not_a_wall",{entity:V})):this.renderEmpty(e5,this.t("no_wall"),this.mayLayOut(C)?M:A)}renderWall(C,V,M){let{hass:e,created:r}=this,t=M.columns?`${M.columns} × ${M.rows}`:this.t("not_laid_out");return o`<ha-card>
<header>
<div class="grow">
<h2 class="clip">${this.config.name??V.name}</h2>
<div class="row faint" role="status">
${t} ·
${C1(e,V)}${V.player.attributes.activity?f():A}
</div>
</div>
${this.mayLayOut(C)?o1(L3,this.t("new_wall"),()=>this.editing={}):A}
${this.mayLayOut(C,M)?o1(V3,this.t("lay_out"),()=>this.editing={id:V.id}):A}
</header>
${this.renderChoice(C)}
${r&&r!==M.name?o`<div class="notice good" role="status">
${x(v1)}<span
>${this.t("wall_created",{name:r})}</span
>
</div>`:A}
<nec-tiles
.hass=${e}
.wall=${V}
.layout=${M}
@open-tile=${({detail:i})=>this.openTile=i}
></nec-tiles>
${this.config.show_controls===!1?A:I1(V.id,o`<nec-controls .hass=${e} .display=${V}></nec-controls>`)}
</ha-card>`}renderChoice(C){let V=Object.keys(C.walls);return this.config.entity||V.length<2?A:j1({label:this.t("wall"),options:V.map(M=>[M,P(this.hass,M)?.name??M]),value:this.entity,choose:M=>this.chosen=M})}};n1.styles=[g,Z`
header {
gap: 0;
margin: 0 -8px -4px 0;
}
`],d([u()],n1.prototype,"chosen",2),d([u()],n1.prototype,"openTile",2),d([u()],n1.prototype,"editing",2),d([u()],n1.prototype,"created",2),n1=d([S(t1)],n1)});var U7={};function G0(L,H,C){return{type:H,get name(){return s(document.documentElement.lang,`${L}_card`)},get description(){return s(document.documentElement.lang,`${L}_card_description`)},...C}}var I7,Q0=m(()=>{"use strict";k5();d0();w0();R0();z0();Z1();_();U();I7=[["display",s1],["wall",t1],["site",i1]];(window.customCards??=[]).push(...I7.map(([L,H])=>G0(L,H,{preview:!0,getEntitySuggestion:(C,V)=>d2(C,V)===L?{config:{type:`custom:${H}`,entity:V}}:null})));(window.customStrategies??=[]).push(G0("dashboard",U1,{strategyType:"dashboard"}))});customElements.whenDefined("home-assistant").then(()=>Promise.resolve().then(()=>(Q0(),U7)));
